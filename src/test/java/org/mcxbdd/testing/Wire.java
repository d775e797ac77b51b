package org.mcxbdd.testing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.codec.sip.Hosts;

/** Builds packets and capture files. An end is written {@code 192.0.2.1:5060} or {@code [2001:db8::1]:5060}. */
public final class Wire {
    public static final int RAW_IP = 101;
    public static final int FIN = 0x01;
    public static final int SYN = 0x02;
    public static final int ACK = 0x10;

    private Wire() {}

    public static Bytes udp(String from, String to, Bytes data) {
        return ip(from, to, 17, udpDatagram(from, to, data));
    }

    public static Bytes udpDatagram(String from, String to, Bytes data) {
        return ports(from, to)
                .plus(Coding.octets((8L + data.length()) << 16, 4))
                .plus(data);
    }

    public static Bytes tcp(String from, String to, long sequence, long acknowledged, int flags, Bytes data) {
        Bytes header = ports(from, to)
                .plus(Coding.octets(sequence, 4))
                .plus(Coding.octets(acknowledged, 4))
                .plus(Coding.octets(0x5000 | flags, 2))
                .plus(Bytes.ofHex("ffff 0000 0000"));
        return ip(from, to, 6, header.plus(data));
    }

    public static Bytes ip(String from, String to, int protocol, Bytes payload) {
        return address(from).length() == 4 ? ipv4(from, to, protocol, 0, payload) : ipv6(from, to, protocol, payload);
    }

    /** A UDP datagram in fragments of this size, which is a multiple of eight. */
    public static List<Bytes> fragments(String from, String to, Bytes data, int size) {
        Bytes datagram = udpDatagram(from, to, data);
        List<Bytes> packets = new ArrayList<>();
        for (int at = 0; at < datagram.length(); at += size) {
            Bytes piece = datagram.slice(at, Math.min(at + size, datagram.length()));
            int more = at + size < datagram.length() ? 1 : 0;
            packets.add(
                    address(from).length() == 4
                            ? ipv4(from, to, 17, (7 << 16) | (more << 13) | (at / 8), piece)
                            : ipv6(
                                    from,
                                    to,
                                    44,
                                    Coding.octets((17L << 56) | ((long) (at | more) << 32) | 7, 8)
                                            .plus(piece)));
        }
        return packets;
    }

    private static Bytes ipv4(String from, String to, int protocol, int idAndFragment, Bytes payload) {
        return Coding.octets(0x45000000 | (20 + payload.length()), 4)
                .plus(Coding.octets(idAndFragment, 4))
                .plus(Coding.octets(0x40000000 | (protocol << 16), 4))
                .plus(address(from))
                .plus(address(to))
                .plus(payload);
    }

    private static Bytes ipv6(String from, String to, int protocol, Bytes payload) {
        return Coding.octets((6L << 60) | ((long) payload.length() << 16) | (protocol << 8) | 64, 8)
                .plus(address(from))
                .plus(address(to))
                .plus(payload);
    }

    private static Bytes address(String end) {
        return Bytes.of(Hosts.literal(end.substring(0, end.lastIndexOf(':')))
                .orElseThrow()
                .getAddress());
    }

    private static Bytes ports(String from, String to) {
        return Stream.of(from, to)
                .map(end -> Coding.octets(Integer.parseInt(end.substring(end.lastIndexOf(':') + 1)), 2))
                .reduce(Bytes.EMPTY, Bytes::plus);
    }

    /** A pcap file of raw IP packets. */
    public static Bytes pcap(Bytes... packets) {
        return pcap(RAW_IP, List.of(packets));
    }

    public static Bytes pcap(int linkType, List<Bytes> frames) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(pcapHeader(linkType).toArray());
        for (int number = 0; number < frames.size(); number++) {
            file.writeBytes(pcapRecord(number, frames.get(number)).toArray());
        }
        return Bytes.of(file.toByteArray());
    }

    /** Big-endian, since the Wireshark tools give the tests the other order. */
    public static Bytes pcapHeader(int linkType) {
        return Bytes.ofHex("a1b2c3d4 00020004 00000000 00000000 00040000").plus(Coding.octets(linkType, 4));
    }

    /** Frames are a millisecond apart. */
    public static Bytes pcapRecord(long number, Bytes frame) {
        ByteBuffer record = ByteBuffer.allocate(16 + frame.length()).order(ByteOrder.BIG_ENDIAN);
        record.putInt((int) (1_700_000_000 + number / 1000)).putInt((int) (number % 1000 * 1000));
        return Bytes.of(record.putInt(frame.length())
                .putInt(frame.length())
                .put(frame.buffer())
                .array());
    }

    /** The input of text2pcap: each packet in hexadecimal on one line. */
    public static String hexDump(List<Bytes> packets) {
        return packets.stream()
                .map(packet -> "000000 " + HexFormat.ofDelimiter(" ").formatHex(packet.toArray()) + "\n")
                .collect(Collectors.joining());
    }
}
