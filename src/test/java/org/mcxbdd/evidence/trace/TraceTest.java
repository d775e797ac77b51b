package org.mcxbdd.evidence.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.evidence.trace.Captures.SIP;
import static org.mcxbdd.evidence.trace.Captures.packet;
import static org.mcxbdd.evidence.trace.Captures.uplink;
import static org.mcxbdd.journal.Transport.TCP;
import static org.mcxbdd.journal.Transport.TLS;
import static org.mcxbdd.journal.Transport.UDP;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Packets;
import org.mcxbdd.testing.Recording;
import org.mcxbdd.testing.Tshark;

class TraceTest {
    private static final Instant TIME = Instant.parse("2026-03-02T09:30:00.123456789Z");
    private static final Bytes BINARY = message(Bytes.ofHex("00ff80 0d0a 00fe"));
    private static final Bytes LARGEST = message(Bytes.ofUtf8("x".repeat(Limits.MESSAGE_BYTES)));
    private static final Bytes KEEP_ALIVE = Bytes.ofUtf8("\r\n\r\n");
    private static final Bytes RTP = Bytes.ofHex("80630001 00000140 0000002a f03c");
    private static final Bytes STUN = Bytes.ofHex("00010000 2112a442 0102030405060708090a0b0c");

    private static List<Tshark.Frame> frames;

    @BeforeAll
    static void dissect(@TempDir Path directory) throws Exception {
        Recording run = Captures.recording();
        sip(run, "udp", uplink(UDP, 41_000, 5060), BINARY);
        Hop up = uplink(TCP, 41_001, 5060);
        Hop down = new Hop(Direction.TO_UE, TCP, up.destination(), up.source());
        run.event(packet(Protocol.SIP, up, SIP)).event(packet(Protocol.SIP, down, BINARY));
        sip(run, "tcp", up, BINARY);
        run.event(packet(Protocol.SIP, ipv6(UDP, "::1", 5060), BINARY));
        run.event(packet(Protocol.SIP, ipv6(TCP, "::1", 5060), BINARY));
        sip(run, "ipv6", ipv6(TLS, "::1", 5061), BINARY);
        sip(run, "mixed", ipv6(UDP, "127.0.0.1", 5060), SIP);
        sip(run, "large", uplink(TCP, 41_002, 42_002), LARGEST);
        sip(run, "large pdu", uplink(TLS, 41_003, 5061), LARGEST);
        sip(run, "large datagram", uplink(UDP, 41_003, 5060), message(Bytes.ofUtf8("x".repeat(70_000))));
        sip(run, "tls", uplink(TLS, 41_004, 42_004), SIP);
        sip(run, "claimed", uplink(TLS, 41_005, 443), SIP);
        for (int port : List.of(5060, 5061, 42_005)) {
            sip(run, "keep-alive", uplink(TCP, 41_006, port), KEEP_ALIVE);
        }
        Stream.of(RTP, STUN, Bytes.EMPTY)
                .forEach(bytes -> run.event(packet(Protocol.MEDIA, uplink(UDP, 53, 42_006), bytes)));
        run.step("Then", null, "media", Verdict.PASS).enter(false);
        for (Entry.Role role : Entry.Role.values()) {
            run.event(new Entry.Packet(Protocol.SIP, uplink(UDP, 41_000, 5060), SIP, "", role));
        }
        run.step("Then", "3", "é\u001b[2J", Verdict.PASS).leave("When", "roles", Verdict.PASS);
        sip(run, "long" + "g".repeat(70_000), uplink(UDP, 41_000, 5060), SIP);
        frames = Captures.dissect(
                withLastPacket(run.record(Verdict.PASS, null)),
                directory,
                ("frame.time_epoch frame.interface_name frame.len frame.packet_flags_direction ip.src ip.dst ipv6.src "
                                + "ipv6.dst udp.srcport udp.dstport udp.payload udp.checksum.status tcp.payload "
                                + "tcp.checksum.status tcp.seq tcp.ack exported_pdu.src_port exported_pdu.dst_port "
                                + "exported_pdu.exported_pdu sip.Method")
                        .split(" "));
    }

    @Test
    void nothingIsMalformed() {
        assertEquals(
                List.of(),
                values(frames.stream().filter(Tshark.Frame::isMalformed).toList(), "frame.comment"));
    }

    @Test
    void aDatagramHasItsExactBytesAndTrueAddresses() {
        assertEquals(
                List.of("wire 127.0.0.2 41000 127.0.0.1 5060 1 MESSAGE " + BINARY.hex()),
                values(
                        of("udp"),
                        "frame.interface_name ip.src udp.srcport ip.dst udp.dstport udp.checksum.status sip.Method udp.payload"));
    }

    @Test
    void segmentsCountAndAcknowledgeTheBytesOfTheirStream() {
        int request = 1 + SIP.length();
        assertEquals(
                List.of(
                        "1 1 1 0x00000001",
                        "1 " + request + " 1 0x00000002",
                        request + " " + (1 + BINARY.length()) + " 1 0x00000001"),
                values(of("tcp"), "tcp.seq tcp.ack tcp.checksum.status frame.packet_flags_direction"));
    }

    @Test
    void ipv6IsWrittenInBothForms() {
        assertEquals(
                List.of("fd00::2 ::1 MESSAGE 1", "fd00::2 ::1 MESSAGE  1", "fd00::2 ::1 MESSAGE"),
                values(of("ipv6"), "ipv6.src ipv6.dst sip.Method udp.checksum.status tcp.checksum.status"));
        assertEquals(List.of("::ffff:127.0.0.1 OPTIONS"), values(of("mixed"), "ipv6.dst sip.Method"));
    }

    @Test
    void aLargeMessageIsSplitIntoSegmentsThatWiresharkJoins() {
        assertEquals(List.of("1", "1", "1", "1", "1 MESSAGE"), values(of("large"), "tcp.checksum.status sip.Method"));
        assertTrue(LARGEST.hex().equals(joined(of("large"), "tcp.payload")));
    }

    @Test
    void noExportedPduIsLongerThanWiresharkReads() {
        assertEquals(List.of("MESSAGE", ""), values(of("large pdu"), "sip.Method"));
        assertTrue(LARGEST.hex().equals(joined(of("large pdu"), "exported_pdu.exported_pdu")));
        assertEquals(List.of("wire-pdu MESSAGE"), values(of("large datagram"), "frame.interface_name sip.Method"));
    }

    @Test
    void tlsIsItsClearTextAndSaysSo() {
        assertEquals(
                List.of("wire OPTIONS tls|TLS, shown as its clear text"),
                values(of("tls"), "frame.interface_name sip.Method frame.comment"));
    }

    @Test
    void onAPortOfAnotherProtocolAMessageKeepsItsBytesAddressesAndPorts() {
        assertEquals(
                List.of("wire-pdu 127.0.0.2 41005 127.0.0.1 443 OPTIONS " + SIP.hex()),
                values(
                        of("claimed"),
                        "frame.interface_name ip.src exported_pdu.src_port ip.dst exported_pdu.dst_port sip.Method exported_pdu.exported_pdu"));
        assertEquals(
                List.of("exported_pdu:data", "exported_pdu:stun", "raw:ip:udp"),
                values(of("media"), "frame.protocols"));
    }

    @Test
    void aCommentNamesTheStepItsCallerAndTheRoleAndHoldsNoControlCharacter() {
        String step = "roles > step 3: é?[2J";
        assertEquals(
                List.of(
                        step,
                        step + "|background traffic",
                        step + "|retransmission",
                        step + "|lost: the UE was out of coverage"),
                values(of(step), "frame.comment"));
    }

    @Test
    void aPacketAfterTheLastStepIsKeptWithItsTimeToTheNanosecond() {
        String time = BigDecimal.valueOf(TIME.getEpochSecond())
                .add(BigDecimal.valueOf(TIME.getNano(), 9))
                .toPlainString();
        assertEquals(List.of(time), values(of("outside the steps"), "frame.time_epoch"));
    }

    private static void sip(Recording run, String step, Hop hop, Bytes bytes) {
        run.event(packet(Protocol.SIP, hop, bytes)).step("Then", null, step, Verdict.PASS);
    }

    private static Bytes message(Bytes body) {
        return Packets.request("MESSAGE", "Content-Type: application/octet-stream\r\n", body);
    }

    private static Hop ipv6(Transport transport, String server, int port) {
        return new Hop(
                Direction.FROM_UE, transport, new Hop.Endpoint("fd00::2", 41_000), new Hop.Endpoint(server, port));
    }

    private static ScenarioRecord withLastPacket(ScenarioRecord scenario) {
        List<Event> events = new ArrayList<>(scenario.events());
        events.add(new Event(events.size(), TIME, Event.NO_STEP, packet(Protocol.SIP, uplink(UDP, 41_000, 5060), SIP)));
        return new ScenarioRecord(
                scenario.info(), Verdict.PASS, null, scenario.start(), 0, 0, scenario.steps(), events);
    }

    private static List<Tshark.Frame> of(String step) {
        return frames.stream()
                .filter(frame -> (frame.get("frame.comment") + "|").startsWith(step + "|"))
                .toList();
    }

    private static List<String> values(List<Tshark.Frame> some, String fields) {
        return some.stream()
                .map(frame -> Stream.of(fields.split(" "))
                        .map(frame::get)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    private static String joined(List<Tshark.Frame> some, String field) {
        return String.join("", values(some, field));
    }
}
