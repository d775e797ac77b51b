package org.mcxbdd.codec.capture;

import static org.mcxbdd.codec.capture.Octets.after;
import static org.mcxbdd.codec.capture.Octets.u16;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;

/** Takes off the link layer. The numbers are those of tcpdump's list of link-layer header types. */
final class LinkLayer {
    private static final int LOOPBACK = 0;
    private static final int ETHERNET = 1;
    private static final int OLD_RAW = 12;
    private static final int OPENBSD_RAW = 14;
    private static final int RAW = 101;
    private static final int OPENBSD_LOOPBACK = 108;
    private static final int LINUX_COOKED = 113;
    private static final int IPV4 = 228;
    private static final int IPV6 = 229;
    private static final int LINUX_COOKED_2 = 276;

    private static final Set<Integer> VLAN_TAGS = Set.of(0x8100, 0x88a8, 0x9100);

    private LinkLayer() {}

    /** The IP packet in a frame, if it holds one. */
    static Optional<ByteBuffer> ip(Frame frame, Obstacles obstacles) {
        ByteBuffer data = frame.data();
        return switch (frame.linkType()) {
            case RAW, OLD_RAW, OPENBSD_RAW, IPV4, IPV6 -> Optional.of(data);
            case LOOPBACK, OPENBSD_LOOPBACK -> Optional.of(after(data, 4));
            case ETHERNET -> afterEtherType(data, 12, 14);
            case LINUX_COOKED -> afterEtherType(data, 14, 16);
            case LINUX_COOKED_2 -> afterEtherType(data, 0, 20);
            default -> {
                obstacles.count("of the unknown link type " + frame.linkType());
                yield Optional.empty();
            }
        };
    }

    private static Optional<ByteBuffer> afterEtherType(ByteBuffer data, int typeAt, int headerLength) {
        int type = u16(data, typeAt);
        int at = headerLength;
        while (VLAN_TAGS.contains(type)) {
            type = u16(data, at + 2);
            at += 4;
        }
        return type == 0x0800 || type == 0x86dd ? Optional.of(after(data, at)) : Optional.empty();
    }
}
