package org.mcxbdd.codec.capture;

import static org.mcxbdd.codec.capture.Octets.u16;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A packet of Wireshark's "upper PDU" link type: tags, and then the bytes for the dissector that they name. */
record ExportedPdu(String dissector, @Nullable Flow flow, ByteBuffer content) {
    static final int LINK_TYPE = 252;

    private static final int DISSECTOR = 12;
    private static final int IPV4_SOURCE = 20;
    private static final int IPV6_SOURCE = 22;
    private static final int PORT_TYPE = 24;
    private static final int SOURCE_PORT = 25;
    private static final int TCP_PORTS = 2;
    private static final int UDP_PORTS = 3;

    static ExportedPdu of(Frame frame) {
        ByteBuffer data = frame.data();
        Map<Integer, ByteBuffer> tags = new HashMap<>();
        int at = 0;
        int tag;
        do {
            tag = u16(data, at);
            ByteBuffer value = data.slice(at + 4, u16(data, at + 2));
            tags.put(tag, value);
            at += 4 + value.limit();
        } while (tag != 0);
        ByteBuffer name = tags.get(DISSECTOR);
        String dissector = name == null ? "" : Octets.bytes(name).latin1().replace("\0", "");
        return new ExportedPdu(dissector, flow(tags, frame), Octets.after(data, at));
    }

    private static @Nullable Flow flow(Map<Integer, ByteBuffer> tags, Frame frame) {
        InetSocketAddress source = end(tags, 0);
        InetSocketAddress destination = end(tags, 1);
        ByteBuffer type = tags.get(PORT_TYPE);
        if (source == null || destination == null || type == null) {
            return null;
        }
        Flow.Carrier stream = frame.sender() == Sender.UNSTATED ? Flow.Carrier.TCP_OR_TLS : frame.stream();
        return switch (type.getInt(0)) {
            case TCP_PORTS -> new Flow(source, destination, stream);
            case UDP_PORTS -> new Flow(source, destination, Flow.Carrier.UDP);
            default -> null;
        };
    }

    /** The tag of a destination is one more than that of its source. */
    private static @Nullable InetSocketAddress end(Map<Integer, ByteBuffer> tags, int side) {
        boolean ipv4 = tags.containsKey(IPV4_SOURCE + side);
        ByteBuffer address = tags.get((ipv4 ? IPV4_SOURCE : IPV6_SOURCE) + side);
        ByteBuffer port = tags.get(SOURCE_PORT + side);
        return address == null || port == null
                ? null
                : new InetSocketAddress(Octets.address(address, 0, ipv4 ? 4 : 16), u16(port, 2));
    }

    boolean isSip() {
        return dissector.equals("sip") || dissector.equals("sip.tcp");
    }

    boolean isIp() {
        return dissector.equals("ip") || dissector.equals("ipv6");
    }
}
