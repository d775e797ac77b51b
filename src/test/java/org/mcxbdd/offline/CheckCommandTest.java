package org.mcxbdd.offline;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.mcxbdd.offline.Checked.JUDGED;
import static org.mcxbdd.offline.Checked.ROUND;
import static org.mcxbdd.offline.Checked.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.benchmark.Round;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.evidence.trace.Trace;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Recording;
import org.mcxbdd.testing.Records;
import org.mcxbdd.testing.Wire;

class CheckCommandTest {
    private static final String UE = "192.0.2.7:5080";
    private static final String SHORT_EXPIRY = text("SUBSCRIBE").replace("4294967295", "2147483647");
    private static final Bytes CAPTURE =
            Wire.pcap(Wire.RAW_IP, ROUND.stream().map(Round.Sent::packet).toList());

    @TempDir
    private Path directory;

    private static Bytes gzipped(Bytes content) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(file)) {
            out.write(content.toArray());
        }
        return Bytes.of(file.toByteArray());
    }

    private String saved(String name, Bytes content) throws IOException {
        return Files.write(directory.resolve(name), content.toArray()).toString();
    }

    @Test
    void theConsoleShowsEachMessageWithItsFrameAndFindings() throws IOException {
        String file = saved(
                "a.pcap",
                Wire.pcap(
                        Wire.udp(UE, Round.SERVER, Bytes.ofLatin1(SHORT_EXPIRY)),
                        ROUND.get(3).packet()));
        Checked checked = Checked.run(file);
        assertEquals(1, checked.exitCode());
        assertLinesMatch(
                List.of(
                        "FAIL  a.pcap, frame 1: SUBSCRIBE from 192.0.2.7:5080  Table 5.5.2.14-1  \\(\\d+ not checked\\)",
                        "  Expires +expected 4294967295 +got 2147483647 +Table 5.5.2.14-1.*",
                        "  not checked: .*Request-URI.*",
                        ">> other reasons >>",
                        "SKIP  a.pcap, frame 2: 200 OK (SUBSCRIBE) from 192.0.2.1:5060  (it was sent to the UE)",
                        "FAIL  a.pcap: 0 passed, 1 failed, 1 not judged",
                        ""),
                checked.out().replace(file, "a.pcap").lines().toList());
    }

    @Test
    void jsonHasTheFindingsOfARun() throws IOException {
        JsonNode json = Checked.of(SHORT_EXPIRY).json();
        assertEquals(
                List.of(
                        "1",
                        "FAIL",
                        "SUBSCRIBE",
                        "FAIL",
                        "5.5.2.14-1/Expires",
                        "error",
                        "Expires",
                        "4294967295",
                        "2147483647"),
                Stream.of(
                                "/format",
                                "/verdict",
                                "*summary",
                                "*verdict",
                                "#rule",
                                "#severity",
                                "#element",
                                "#expected",
                                "#actual")
                        .map(pointer -> json.at(
                                        pointer.replace("#", "*findings/0/").replace("*", "/messages/0/"))
                                .asText())
                        .toList());
    }

    @Test
    void identitiesAreComparedOnlyWhenGiven() throws IOException {
        assertThat(
                Checked.of(text("SUBSCRIBE"))
                        .json()
                        .at("/messages/0/not_checked")
                        .toString(),
                containsString("5.5.2.14-1/Request-URI"));
        assertEquals(
                0,
                Checked.of(text("SUBSCRIBE"), "--set", "tsc_MCPTT_PublicServiceId_A=sip:server@example.org")
                        .exitCode());
        assertThat(
                Checked.of(text("SUBSCRIBE"), "--set", "tsc_MCPTT_PublicServiceId_A=sip:other@example.org")
                        .all()
                        .get(0),
                startsWith("FAIL SUBSCRIBE 5.5.2.14-1/Request-URI"));
    }

    @Test
    void aClientsTextCannotSteerTheTerminalOrShowASecret() throws IOException {
        String file = saved("a.sip", Bytes.ofLatin1(text("SUBSCRIBE").replace("4294967295", "\u001b[2Jtop-secret")));
        String out = Checked.run(file, "--set", "security.sip=digest", "--set", "security.password=top-secret")
                .out();
        assertThat(out, containsString("\\u001b[2J*"));
        assertThat(out, not(containsString("top-secret")));
    }

    @Test
    void gzipIsUndoneAndWhatCameBeforeItsCutIsJudged() throws IOException {
        Bytes packed = gzipped(CAPTURE);
        assertEquals(JUDGED, Checked.of(packed).judged());
        assertEquals(
                List.of("PASS SUBSCRIBE"),
                Checked.of(gzipped(Bytes.ofLatin1(text("SUBSCRIBE")))).all());
        Checked cut = Checked.of(packed.slice(0, packed.length() / 2));
        assertEquals(2, cut.exitCode());
        assertEquals(JUDGED.subList(0, 2), cut.judged().subList(0, 2));
        assertThat(cut.file().get("problem").asText(), startsWith("cut short after frame "));
    }

    @Test
    void aFileWithoutSipIsAnErrorThatNamesTheCause() throws IOException {
        Map<Bytes, String> causes = Map.of(
                Bytes.EMPTY,
                "is empty",
                Bytes.ofUtf8("Dear all,\nthe trace follows."),
                "is not a pcap or pcapng capture, and holds no SIP message as text",
                Bytes.ofHex("504b0304 1400"),
                "is packed with zip; unpack it first, since only gzip is read",
                Wire.pcap(Wire.udp(UE, Round.SERVER, Bytes.ofHex("0001"))),
                "is a capture that holds no SIP",
                Wire.pcap(Wire.tcp(UE, Round.SERVER, 1, 0, 0, Bytes.ofHex("17 0303 0001 00"))),
                "holds no SIP in clear text: it is encrypted",
                Wire.pcap(Wire.tcp(UE, Round.SERVER, 1, 0, 0, Bytes.ofLatin1(text("BYE")))
                        .slice(0, 96)),
                "holds no whole message: cut short by the capture's snapshot length",
                CAPTURE.slice(0, 30),
                "cut short before its first frame");
        for (Map.Entry<Bytes, String> cause : causes.entrySet()) {
            Checked checked = Checked.of(cause.getKey());
            assertEquals(cause.getValue(), checked.file().get("problem").asText());
            assertEquals(2, checked.exitCode());
        }
    }

    @Test
    void aFileThatCannotBeReadDoesNotStopTheOthers() throws IOException {
        Checked checked =
                Checked.run("missing.pcap", directory.toString(), saved("a.sip", Bytes.ofLatin1(SHORT_EXPIRY)));
        assertEquals(2, checked.exitCode());
        assertThat(
                checked.out(),
                startsWith("ERROR  missing.pcap: no such file\n\nERROR  " + directory + ": is a directory"));
        assertThat(checked.out(), containsString("ERROR  3 files: 1 FAIL, 2 ERROR\n"));
    }

    @Test
    void aMistakenAddressIsExplained() {
        Checked checked = Checked.run("a.pcap", "--ue", "192.0.2.7:port");
        assertEquals(2, checked.exitCode());
        assertThat(checked.out(), startsWith("ERROR  --ue 192.0.2.7:port: expected an address such as"));
    }

    @Test
    void aFileInWhichNothingCanBeJudgedIsNoPassAndNoError() throws IOException {
        Map<Bytes, String> reasons = Map.of(
                Bytes.ofLatin1(text("SUBSCRIBE").replace("Event: presence", "Event: reg")),
                        "SUBSCRIBE: it is background traffic",
                Bytes.ofLatin1(text("REGISTER").replaceFirst(";audio.*", "")),
                        "REGISTER: it names no mission-critical service",
                Bytes.ofHex("80c90001 0a0b0c0d"), "RTCP receiver report: it is background traffic");
        for (Map.Entry<Bytes, String> reason : reasons.entrySet()) {
            Checked checked = Checked.of(reason.getKey());
            assertEquals(List.of("NOT_JUDGED " + reason.getValue()), checked.all());
            assertEquals(0, checked.exitCode());
            assertThat(checked.out(), containsString("], \"verdict\": \"INCONC\"}"));
        }
    }

    @Test
    void aSavedControlPacketIsJudged() throws IOException {
        assertEquals(
                List.of("PASS Floor Request"), Checked.of(text("Floor Request")).all());
        assertThat(
                Checked.of(ControlMessage.of(ControlType.FLOOR_REQUEST, 1).bytes())
                        .all()
                        .get(0),
                startsWith("FAIL Floor Request"));
    }

    /** Port 5061 makes the trace use exported PDUs. */
    @ParameterizedTest
    @CsvSource({"UDP,5060", "TCP,5060", "TLS,5060", "TLS,5061"})
    void ourOwnTraceIsJudgedAsItsMessagesWere(Transport transport, int serverPort) throws IOException {
        Recording recording = new Recording(Records.passed().info()).connect();
        List<Round.Sent> round = new ArrayList<>(ROUND);
        // Only the trace can tell that this unfinished message ends here, and that a UE sent it.
        String unfinished = text("NOTIFY").replace("z9hG4bKn", "z9hG4bKx");
        round.add(
                2,
                new Round.Sent(
                        UE,
                        Round.SERVER,
                        SipMessage.parse(Bytes.ofLatin1(unfinished.substring(0, unfinished.length() - 5)))));
        for (Round.Sent sent : round) {
            boolean sip = sent.message() instanceof SipMessage;
            Direction direction = sent.from().startsWith("192.0.2.7") ? Direction.FROM_UE : Direction.TO_UE;
            Hop hop = new Hop(
                    direction,
                    sip ? transport : Transport.UDP,
                    end(sent.from(), serverPort),
                    end(sent.to(), serverPort));
            Bytes bytes =
                    Bytes.ofLatin1(sent.message().bytes().latin1().replace("SIP/2.0/UDP", "SIP/2.0/" + transport));
            recording.event(new Entry.Packet(
                    sip ? Entry.Protocol.SIP : Entry.Protocol.MEDIA_CONTROL, hop, bytes, "", Entry.Role.PROCEDURE));
        }
        ByteArrayOutputStream trace = new ByteArrayOutputStream();
        Trace.write(recording.step("Then", "1", "all is said", Verdict.PASS).record(Verdict.PASS, null), trace);
        List<String> judged =
                new ArrayList<>(Checked.of(Bytes.of(trace.toByteArray())).judged());
        assertThat(judged.remove(1), startsWith("FAIL NOTIFY RFC3261/framing"));
        assertEquals(JUDGED, judged);
    }

    private static Hop.Endpoint end(String end, int serverPort) {
        return new Hop.Endpoint(
                end.split(":", 2)[0], end.equals(Round.SERVER) ? serverPort : Integer.parseInt(end.split(":", 2)[1]));
    }
}
