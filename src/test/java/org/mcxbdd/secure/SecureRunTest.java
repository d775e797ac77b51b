package org.mcxbdd.secure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.evidence.output.Json;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.Rig;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Tshark;

/** One run of every shipped scenario with all protection on, and its pack. */
class SecureRunTest {
    private static final String PASSWORD = "Zq9 &x/Wk7-log-in";
    private static final Map<String, String> KEYS = Map.of(
            "security.aka.k", "d1f3a59c7be2480693cd5e7a1b8f4c26",
            "px_MCX_InK", "e7c2b94d1a6f83d5b0c9e4a27f15d6b8",
            "px_MCX_TrK", "f94b6e1dc8a3572eb1d04c9f6a38e75d");

    @TempDir
    private static Path directory;

    private static Path pack;
    private static Mcx run;
    private static List<ScenarioRecord> records;

    @BeforeAll
    static void runEverything() throws IOException {
        pack = directory.resolve("pack");
        List<Object> arguments = new ArrayList<>(List.of("run", "--env", "reference-secure", "--out", pack));
        Secure.TIMERS.forEach(timer -> arguments.addAll(List.of("--set", timer)));
        KEYS.forEach((name, key) -> arguments.addAll(List.of("--set", name + "=" + key)));
        arguments.addAll(List.of("--set", "px_MCX_User_A_password=" + PASSWORD));
        run = Mcx.run(arguments.toArray());
        assertEquals(0, run.code(), run.text());
        records = new ArrayList<>();
        for (Path journal : filesCalled("journal.json")) {
            records.add(Json.read(journal, ScenarioRecord.class));
        }
    }

    private static List<Path> filesCalled(String name) throws IOException {
        return Packs.files(pack).stream().filter(file -> file.endsWith(name)).toList();
    }

    private static Stream<Entry.Packet> packets() {
        return records.stream().flatMap(Secure::packets);
    }

    private static Stream<Check> checks() {
        return records.stream().flatMap(ScenarioRecord::allSteps).flatMap(step -> step.checks().stream());
    }

    @Test
    void everyShippedScenarioPassesWithoutAWarning() {
        assertEquals(Rig.shippedScenarios().size(), records.size());
        records.forEach(record -> Rig.assertVerdict(Verdict.PASS, record));
        assertEquals(List.of(), checks().filter(Check::finding).distinct().toList());
    }

    @Test
    void eachKindOfProtectionWasExamined() {
        assertThat(
                checks().filter(check -> check.outcome() == Check.Outcome.HELD)
                        .map(Check::rule)
                        .collect(Collectors.toSet()),
                hasItems(
                        "5.5.4/wrong-pkce-verifier",
                        "5.5.9.1/bad-signature",
                        "TS33.180/body/in-clear",
                        "TS33.180/token/foreign-token",
                        "TS33.180/srtcp/cannot-decrypt"));
    }

    @Test
    void bothSidesProtectEveryControlPacketAndHideTheGroup() {
        List<Entry.Packet> control = packets()
                .filter(packet -> packet.protocol() == Entry.Protocol.MEDIA_CONTROL)
                .toList();
        List<Entry.Packet> sip = packets()
                .filter(packet -> packet.protocol() == Entry.Protocol.SIP)
                .toList();

        assertFalse(control.isEmpty());
        control.forEach(
                packet -> assertFalse(packet.bytes().latin1().matches("(?s).{8}MC(PT|PC|V\\d).*"), packet.summary()));
        assertThat(
                sip.stream()
                        .filter(packet -> packet.clear() != null)
                        .map(packet -> packet.clear().latin1())
                        .toList(),
                hasItem(containsString("group-A@")));
        // The test suite leaves an affiliation command in clear.
        sip.stream()
                .map(packet -> packet.bytes().latin1().replaceAll("<command-list.*</command-list>", ""))
                .forEach(text -> assertFalse(text.contains("group-A@"), text));
    }

    @Test
    void tsharkDissectsHttpSrtcpAndTheKeyInAnSdpAndFindsNothingMalformed() throws Exception {
        List<Path> traces = filesCalled("trace.pcapng");
        Path joined = directory.resolve("all.pcapng");
        try (OutputStream out = Files.newOutputStream(joined)) {
            for (Path trace : traces) {
                Files.copy(trace, out);
            }
        }

        List<Tshark.Frame> frames = Tshark.read(joined, "frame.section_number", "mikey.sakke.params");

        // Wireshark remembers an SDP's ports, and a later scenario may get one of them for another protocol.
        for (String section : frames.stream()
                .filter(Tshark.Frame::isMalformed)
                .map(frame -> frame.get("frame.section_number"))
                .distinct()
                .toList()) {
            Path trace = traces.get(Integer.parseInt(section) - 1);
            assertEquals(
                    List.of(),
                    Tshark.read(trace).stream()
                            .filter(Tshark.Frame::isMalformed)
                            .toList(),
                    trace.toString());
        }
        assertThat(
                frames.stream()
                        .filter(frame -> frame.get("mikey.sakke.params").startsWith("1"))
                        .map(frame -> frame.get("_ws.col.Info").replaceAll("(?s)Request: (\\w+).*", "$1"))
                        .collect(Collectors.toSet()),
                hasItem("INVITE"));
        assertEquals(
                packets()
                        .filter(packet -> packet.protocol() == Entry.Protocol.MEDIA_CONTROL)
                        .count(),
                frames.stream().filter(frame -> frame.has("srtcp")).count());
        assertThat(
                frames.stream()
                        .filter(frame -> frame.has("http"))
                        .map(frame -> frame.get("_ws.col.Info"))
                        .toList(),
                hasItem(containsString("/idms/token HTTP/1.1")));
    }

    @Test
    void neitherThePackNorTheConsoleHoldsThePasswordOrAKey() throws IOException {
        List<String> spellings = new ArrayList<>(List.of(PASSWORD, URLEncoder.encode(PASSWORD, UTF_8), "Wk7-log-in"));
        KEYS.values()
                .forEach(key -> spellings.addAll(List.of(key, Bytes.ofHex(key).latin1())));
        Map<String, String> texts = new TreeMap<>(Packs.reportData(pack));
        texts.put("the console", run.text());
        texts.put(
                "the packets",
                packets()
                        .map(packet -> packet.bytes().latin1()
                                + (packet.clear() == null ? "" : packet.clear().latin1()))
                        .collect(Collectors.joining()));

        assertThat(texts.get("the packets"), containsString("password=****"));
        texts.forEach((name, text) -> assertFalse(spellings.stream().anyMatch(text::contains), name));
        for (Path file : Packs.files(pack)) {
            assertFalse(spellings.stream().anyMatch(Files.readString(file, ISO_8859_1)::contains), file.toString());
        }
    }
}
