package org.mcxbdd.evidence.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.journal.Transport.TCP;
import static org.mcxbdd.journal.Transport.UDP;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Recording;
import org.mcxbdd.testing.Tshark;

class AnyPortTest {
    private record Kind(Protocol protocol, Transport transport, Bytes bytes, String dissector) {}

    private record Sent(Kind kind, int port) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(Protocol.SIP, UDP, Captures.SIP, "sip"),
            new Kind(Protocol.SIP, TCP, Captures.SIP, "sip"),
            new Kind(Protocol.MSRP, TCP, Captures.MSRP, "msrp"),
            new Kind(Protocol.HTTP, TCP, Captures.HTTP, "http"),
            new Kind(Protocol.MEDIA_CONTROL, UDP, Captures.FLOOR_REQUEST, "rtcp"));

    @Test
    void eachProtocolIsDissectedOnEveryPortThatWiresharkGivesToAnother(@TempDir Path directory) throws Exception {
        int[] ports = ports();
        assertTrue(ports.length > 500, "tshark lists its ports");
        Recording recording = Captures.recording();
        List<Sent> sent = new ArrayList<>();
        for (Kind kind : KINDS) {
            int peer = 61_000 + KINDS.indexOf(kind);
            for (int port : ports) {
                recording.event(
                        Captures.packet(kind.protocol(), Captures.uplink(kind.transport(), peer, port), kind.bytes()));
                sent.add(new Sent(kind, port));
            }
        }

        List<Tshark.Frame> frames = Captures.dissect(recording.record(Verdict.PASS, null), directory);

        assertEquals(sent.size(), frames.size());
        List<String> misread = IntStream.range(0, sent.size())
                .filter(index -> frames.get(index).isMalformed()
                        || !frames.get(index).has(sent.get(index).kind().dissector()))
                .mapToObj(index ->
                        sent.get(index).port() + " " + sent.get(index).kind().dissector() + " as "
                                + frames.get(index).get("frame.protocols"))
                .toList();
        assertEquals(List.of(), misread, "These ports belong in tcp-ports.txt or udp-ports.txt");
    }

    private static int[] ports() throws Exception {
        IntStream registered = Programs.output("tshark", "-G", "decodes")
                .lines()
                .filter(line -> line.startsWith("tcp.port\t") || line.startsWith("udp.port\t"))
                .mapToInt(line -> Integer.parseInt(line.split("\t")[1]));
        return IntStream.concat(registered, IntStream.of(40_000, 40_001))
                .distinct()
                .toArray();
    }
}
