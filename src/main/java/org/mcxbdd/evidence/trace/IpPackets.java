package org.mcxbdd.evidence.trace;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.Transport;

/** Rebuilds the IP packets that carry the messages of one scenario. The journal has no handshakes, so none is made. */
final class IpPackets {
    private static final int LONGEST_DATAGRAM = 65_507;
    private static final int LONGEST_SEGMENT = 65_000;
    private static final int TCP = 6;
    private static final int UDP = 17;
    private static final int HEADER_WORDS = 5;
    private static final int ACK = 0x10;
    private static final int PUSH = 0x08;
    private static final int DONT_FRAGMENT = 0x4000;
    private static final int HOP_LIMIT = 64;

    private record Stream(Hop.Endpoint from, Hop.Endpoint to) {}

    private final Map<Stream, Integer> nextSequence = new HashMap<>();

    /** Whether the message fits: a stream can be cut anywhere, a datagram cannot. */
    static boolean carries(Hop hop, Bytes message) {
        return hop.transport() != Transport.UDP || message.length() <= LONGEST_DATAGRAM;
    }

    List<Bytes> of(Hop hop, Bytes message, Instant time) {
        Addresses addresses = Addresses.of(hop);
        if (hop.transport() == Transport.UDP) {
            return List.of(datagram(hop, addresses, message));
        }
        // As in RFC 9293 3.4.1 a clock gives the first number, so that joined traces do not look like retransmissions.
        int initial = (int) (time.toEpochMilli() * 250);
        Stream stream = new Stream(hop.source(), hop.destination());
        int sequence = nextSequence.getOrDefault(stream, initial);
        int acknowledged = nextSequence.computeIfAbsent(new Stream(hop.destination(), hop.source()), back -> initial);
        nextSequence.put(stream, sequence + message.length());
        List<Bytes> segments = new ArrayList<>();
        int from = 0;
        do {
            int to = Math.min(from + LONGEST_SEGMENT, message.length());
            ByteBuffer segment = ports(hop, 20 + to - from)
                    .putInt(sequence + from)
                    .putInt(acknowledged)
                    .put((byte) (HEADER_WORDS << 4))
                    .put((byte) (to == message.length() ? ACK | PUSH : ACK))
                    .putShort((short) 0xffff) // window
                    .putInt(0) // checksum and urgent pointer
                    .put(message.slice(from, to).buffer());
            segment.putShort(16, checksum(addresses, TCP, segment));
            segments.add(packet(addresses, TCP, segment));
            from = to;
        } while (from < message.length());
        return segments;
    }

    private static Bytes datagram(Hop hop, Addresses addresses, Bytes message) {
        int length = 8 + message.length();
        ByteBuffer datagram =
                ports(hop, length).putShort((short) length).putShort((short) 0).put(message.buffer());
        short checksum = checksum(addresses, UDP, datagram);
        // Zero would mean that there is no checksum (RFC 768).
        datagram.putShort(6, checksum == 0 ? (short) 0xffff : checksum);
        return packet(addresses, UDP, datagram);
    }

    private static ByteBuffer ports(Hop hop, int length) {
        return ByteBuffer.allocate(length).putShort((short) hop.source().port()).putShort((short)
                hop.destination().port());
    }

    private static Bytes packet(Addresses addresses, int protocol, ByteBuffer payload) {
        ByteBuffer header = addresses.isIpv4()
                ? ByteBuffer.allocate(20)
                        .putShort((short) ((4 << 12) | (HEADER_WORDS << 8)))
                        .putShort((short) (20 + payload.capacity()))
                        .putInt(DONT_FRAGMENT)
                        .put((byte) HOP_LIMIT)
                        .put((byte) protocol)
                        .putShort((short) 0)
                : ByteBuffer.allocate(40)
                        .putInt(6 << 28)
                        .putShort((short) payload.capacity())
                        .put((byte) protocol)
                        .put((byte) HOP_LIMIT);
        header.put(addresses.source().buffer()).put(addresses.destination().buffer());
        if (addresses.isIpv4()) {
            header.putShort(10, complement(sum(Octets.of(header))));
        }
        return Octets.of(header).plus(Octets.of(payload));
    }

    /** The pseudo-headers of IPv4 and IPv6 add up alike: both addresses, the protocol and the length. */
    private static short checksum(Addresses addresses, int protocol, ByteBuffer payload) {
        return complement(sum(addresses.source().plus(addresses.destination()))
                + protocol
                + payload.capacity()
                + sum(Octets.of(payload)));
    }

    private static long sum(Bytes bytes) {
        long sum = 0;
        for (int index = 0; index < bytes.length(); index++) {
            sum += (long) bytes.at(index) << (index % 2 == 0 ? Byte.SIZE : 0);
        }
        return sum;
    }

    /** RFC 1071. */
    private static short complement(long sum) {
        return sum > 0xffff ? complement((sum & 0xffff) + (sum >>> Short.SIZE)) : (short) ~sum;
    }
}
