package org.mcxbdd.codec.capture;

import static org.mcxbdd.codec.capture.Octets.after;
import static org.mcxbdd.codec.capture.Octets.u16;
import static org.mcxbdd.codec.capture.Octets.u8;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes frames apart down to UDP and TCP, through fragments and tunnels. Checksums are not verified. */
final class Dissector {
    private static final int IPV4_IN_IP = 4;
    private static final int TCP = 6;
    private static final int UDP = 17;
    private static final int IPV6_IN_IP = 41;
    private static final int FRAGMENT_HEADER = 44;
    private static final int ESP = 50;

    /** Hop-by-hop, routing and destination options. */
    private static final Set<Integer> EXTENSION_HEADERS = Set.of(0, 43, 60);

    private static final int[] ESP_CHECK_LENGTHS = {12, 16};
    private static final int MOST_LAYERS = 16;

    private final Obstacles obstacles;
    private final Deque<IpPacket> waiting = new ArrayDeque<>();
    private final Deque<IpPacket> givenUp = new ArrayDeque<>();
    private final Fragments fragments = new Fragments(givenUp::add);
    private final List<Payload> found = new ArrayList<>();

    Dissector(Obstacles obstacles) {
        this.obstacles = obstacles;
    }

    /** What this frame completes, and what had to be given up to make room for it. */
    List<Payload> add(Frame frame) {
        peel(() -> link(frame));
        return takeFound();
    }

    /** The starts of the packets whose other fragments never came. */
    List<Payload> finish() {
        fragments.finish();
        return takeFound();
    }

    private List<Payload> takeFound() {
        while (!givenUp.isEmpty()) {
            peel(() -> transport(givenUp.remove()));
        }
        List<Payload> payloads = List.copyOf(found);
        found.clear();
        return payloads;
    }

    private void peel(Runnable outermost) {
        try {
            outermost.run();
            for (int layer = 0; layer < MOST_LAYERS && !waiting.isEmpty(); layer++) {
                transport(waiting.remove());
            }
        } catch (IndexOutOfBoundsException shorterThanItsHeaders) {
            obstacles.count(Obstacles.CUT);
        }
        waiting.clear();
    }

    private void link(Frame frame) {
        if (frame.linkType() != ExportedPdu.LINK_TYPE) {
            LinkLayer.ip(frame, obstacles).ifPresent(packet -> ip(frame, packet));
            return;
        }
        ExportedPdu pdu = ExportedPdu.of(frame);
        if (pdu.isIp()) {
            ip(frame, pdu.content());
        } else {
            Origin origin = new Origin(frame.number(), pdu.flow(), frame.sender());
            boolean standalone = pdu.isSip() && frame.sender() == Sender.UNSTATED;
            found.add(new Payload(origin, Octets.bytes(pdu.content()), 0, null, standalone));
        }
    }

    private void ip(Frame frame, ByteBuffer data) {
        if (u8(data, 0) >> 4 == 6) {
            waiting.add(packet(
                    frame,
                    Octets.address(data, 8, 16),
                    Octets.address(data, 24, 16),
                    u8(data, 6),
                    after(data, 40),
                    u16(data, 4)));
        } else if (u8(data, 0) >> 4 == 4) {
            int header = 4 * (u8(data, 0) & 0x0f);
            int stated = u16(data, 2) == 0 ? 0 : u16(data, 2) - header;
            IpPacket packet = packet(
                    frame,
                    Octets.address(data, 12, 4),
                    Octets.address(data, 16, 4),
                    u8(data, 9),
                    after(data, header),
                    stated);
            piece(packet, u16(data, 4), 8 * (u16(data, 6) & 0x1fff), (u16(data, 6) & 0x2000) != 0);
        }
    }

    /** Under segmentation offload the stated length can be zero. */
    private static IpPacket packet(
            Frame frame, InetAddress source, InetAddress destination, int protocol, ByteBuffer rest, int stated) {
        int present = stated == 0 ? rest.limit() : Math.min(stated, rest.limit());
        return new IpPacket(
                frame, source, destination, protocol, rest.slice(0, present), Math.max(0, stated - present));
    }

    private void piece(IpPacket packet, int id, int offset, boolean more) {
        if (offset == 0 && !more) {
            waiting.add(packet);
        } else {
            fragments.add(packet, id, offset, more).ifPresent(waiting::add);
        }
    }

    private void transport(IpPacket packet) {
        ByteBuffer data = packet.payload();
        switch (packet.protocol()) {
            case UDP -> udp(packet);
            case TCP -> {
                Payload.Tcp tcp = new Payload.Tcp(data.getInt(4), data.getInt(8), u8(data, 13));
                deliver(packet, packet.frame().stream(), after(data, 4 * (u8(data, 12) >> 4)), tcp);
            }
            case IPV4_IN_IP, IPV6_IN_IP -> ip(packet.frame(), data);
            case ESP -> esp(packet);
            case FRAGMENT_HEADER ->
                piece(
                        packet.carrying(u8(data, 0), after(data, 8), packet.missing()),
                        data.getInt(4),
                        u16(data, 2) & 0xfff8,
                        (u16(data, 2) & 1) != 0);
            default -> {
                if (EXTENSION_HEADERS.contains(packet.protocol())) {
                    waiting.add(packet.carrying(u8(data, 0), after(data, 8 * (u8(data, 1) + 1)), packet.missing()));
                }
            }
        }
    }

    private void udp(IpPacket packet) {
        ByteBuffer header = packet.payload();
        ByteBuffer data = after(header, 8);
        if (isGtpUserData(data, u16(header, 4) - 8)) {
            ip(packet.frame(), after(data, gtpHeaderLength(data)));
        } else {
            deliver(packet, Flow.Carrier.UDP, data, null);
        }
    }

    /** A G-PDU of TS 29.281 5.1, known on any port by its version, type and length. */
    private static boolean isGtpUserData(ByteBuffer data, int length) {
        return data.limit() > 8 && u8(data, 0) >> 4 == 3 && u8(data, 1) == 0xff && u16(data, 2) == length - 8;
    }

    private static int gtpHeaderLength(ByteBuffer data) {
        int length = (u8(data, 0) & 0x07) == 0 ? 8 : 12;
        boolean extended = (u8(data, 0) & 0x04) != 0;
        while (extended && u8(data, length - 1) != 0) {
            length += 4 * Math.max(1, u8(data, length));
        }
        return length;
    }

    /** Laboratories often run IPsec without encryption. It shows in a trailer that is well-formed (RFC 4303 2.4). */
    private void esp(IpPacket packet) {
        ByteBuffer data = packet.payload();
        for (int check : ESP_CHECK_LENGTHS) {
            int trailer = data.limit() - check - 2;
            int end = trailer < 8 || packet.missing() > 0 ? 0 : trailer - u8(data, trailer);
            if (end >= 16 && IntStream.range(end, trailer).allMatch(at -> u8(data, at) == at - end + 1)) {
                int protocol = u8(data, trailer + 1);
                if (protocol == TCP || (protocol == UDP && u16(data, 12) == end - 8)) {
                    waiting.add(packet.carrying(protocol, data.slice(8, end - 8), 0));
                    return;
                }
            }
        }
        obstacles.count(Obstacles.ESP);
    }

    private void deliver(IpPacket packet, Flow.Carrier carrier, ByteBuffer data, Payload.@Nullable Tcp tcp) {
        Flow flow = new Flow(
                new InetSocketAddress(packet.source(), u16(packet.payload(), 0)),
                new InetSocketAddress(packet.destination(), u16(packet.payload(), 2)),
                carrier);
        Origin origin = new Origin(packet.frame().number(), flow, packet.frame().sender());
        found.add(new Payload(origin, Octets.bytes(data), packet.missing(), tcp, false));
    }
}
