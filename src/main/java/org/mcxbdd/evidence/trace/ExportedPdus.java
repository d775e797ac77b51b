package org.mcxbdd.evidence.trace;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.radio.RrcPdu;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.Transport;

/** Wireshark's exported PDUs: a message behind tags that name its dissector, so that no port has a say. */
final class ExportedPdus {
    /** Wireshark refuses a whole file for one packet of over 262,144 bytes. */
    private static final int LONGEST = 260_000;

    private static final int END = 0;
    private static final int DISSECTOR = 12;
    private static final int IPV4_SOURCE = 20;
    private static final int IPV4_DESTINATION = 21;
    private static final int IPV6_SOURCE = 22;
    private static final int IPV6_DESTINATION = 23;
    private static final int PORT_TYPE = 24;
    private static final int SOURCE_PORT = 25;
    private static final int DESTINATION_PORT = 26;
    private static final int TCP_PORTS = 2;
    private static final int UDP_PORTS = 3;
    private static final String PLAIN_DATA = "data";

    private ExportedPdus() {}

    static Bytes of(RrcPdu message) {
        String dissector = switch (message.channel()) {
            case PCCH -> "lte_rrc.pcch";
            case UL_CCCH -> "lte_rrc.ul_ccch";
            case DL_CCCH -> "lte_rrc.dl_ccch";
            case UL_DCCH -> "lte_rrc.ul_dcch";
            case DL_DCCH -> "lte_rrc.dl_dcch";
        };
        return pdu(dissector, Bytes.EMPTY, message.bytes());
    }

    static List<Bytes> of(Entry.Packet packet) {
        Bytes route = route(packet.hop());
        Bytes message = packet.bytes();
        List<Bytes> pdus = new ArrayList<>();
        int from = 0;
        do {
            int to = Math.min(from + LONGEST, message.length());
            pdus.add(pdu(from == 0 ? dissector(packet) : PLAIN_DATA, route, message.slice(from, to)));
            from = to;
        } while (from < message.length());
        return pdus;
    }

    /** In an IP packet Wireshark would take it for RTCP, and now and then its tag for a malformed second packet. */
    static Bytes ofSrtcp(Entry.Packet packet) {
        return pdu("srtcp", route(packet.hop()), packet.bytes());
    }

    private static String dissector(Entry.Packet packet) {
        return switch (packet.protocol()) {
            case SIP -> "sip";
            case MSRP -> "msrp";
            case HTTP -> "http";
            case MEDIA_CONTROL, MEDIA -> mediaDissector(packet.bytes());
        };
    }

    /**
     * RFC 7983 and RFC 5761 4 tell the protocols of a media port apart by two bytes. RTP stays data: without its SDP,
     * Wireshark takes payload type 99 for redundant audio and calls the packet malformed.
     */
    private static String mediaDissector(Bytes datagram) {
        if (datagram.length() < 2) {
            return PLAIN_DATA;
        }
        if (datagram.at(0) >> 6 == 2) {
            return datagram.at(1) >= 192 && datagram.at(1) <= 223 ? "rtcp" : PLAIN_DATA;
        }
        return datagram.at(0) < 4 ? "stun-udp" : PLAIN_DATA;
    }

    private static Bytes route(Hop hop) {
        Addresses addresses = Addresses.of(hop);
        return tag(addresses.isIpv4() ? IPV4_SOURCE : IPV6_SOURCE, addresses.source())
                .plus(tag(addresses.isIpv4() ? IPV4_DESTINATION : IPV6_DESTINATION, addresses.destination()))
                .plus(tag(PORT_TYPE, hop.transport() == Transport.UDP ? UDP_PORTS : TCP_PORTS))
                .plus(tag(SOURCE_PORT, hop.source().port()))
                .plus(tag(DESTINATION_PORT, hop.destination().port()));
    }

    private static Bytes pdu(String dissector, Bytes route, Bytes message) {
        return tag(DISSECTOR, Octets.padded(Bytes.ofUtf8(dissector)))
                .plus(route)
                .plus(tag(END, Bytes.EMPTY))
                .plus(message);
    }

    private static Bytes tag(int tag, int value) {
        return tag(tag, Octets.of(ByteBuffer.allocate(4).putInt(value)));
    }

    private static Bytes tag(int tag, Bytes value) {
        return Octets.of(ByteBuffer.allocate(4 + value.length())
                .putShort((short) tag)
                .putShort((short) value.length())
                .put(value.buffer()));
    }
}
