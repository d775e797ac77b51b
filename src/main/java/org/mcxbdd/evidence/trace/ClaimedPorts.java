package org.mcxbdd.evidence.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.Stream;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.Transport;

/**
 * The ports on which Wireshark picks a dissector by number. On all others it recognises our protocols by their
 * content. A capture file cannot overrule that choice for an IP packet.
 */
final class ClaimedPorts {
    private static final BitSet TCP = read("tcp-ports.txt");
    private static final BitSet UDP = read("udp-ports.txt");

    private ClaimedPorts() {}

    /** Whether Wireshark would try another protocol on this message. */
    static boolean mislead(Entry.Packet packet) {
        Hop hop = packet.hop();
        BitSet claimed = hop.transport() == Transport.UDP ? UDP : TCP;
        return !packet.bytes().isEmpty()
                && Stream.of(hop.source().port(), hop.destination().port())
                        .anyMatch(port -> claimed.get(port) && !belongsTo(packet.protocol(), port));
    }

    private static boolean belongsTo(Entry.Protocol protocol, int port) {
        return switch (protocol) {
            case SIP -> port == 5060;
            case MSRP -> port == 2855;
            case HTTP -> port == 80 || port == 8080;
            case MEDIA_CONTROL, MEDIA -> false;
        };
    }

    private static BitSet read(String resource) {
        try (InputStream in = Objects.requireNonNull(ClaimedPorts.class.getResourceAsStream(resource), resource)) {
            BitSet ports = new BitSet();
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Stream.of(line.split(" ")))
                    .map(range -> range.split("-"))
                    .forEach(ends -> ports.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1));
            return ports;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
