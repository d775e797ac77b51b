package org.mcxbdd.evidence.trace;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Tshark;

/** The traces of a run of every shipped scenario, joined so that tshark starts once. */
class ShippedTracesTest {
    private static final String SECTION = "frame.section_number";
    private static final String QCI = "nas_eps.esm.qci";

    private static List<String> scenarios;
    private static Map<String, List<Tshark.Frame>> traces;

    @BeforeAll
    static void runAndDissect(@TempDir Path directory) throws Exception {
        Programs.require("tshark");
        Path pack = directory.resolve("pack");
        Mcx run = Mcx.run("run", "--set", "timers.scale=0", "--out", pack);
        assertEquals(0, run.code(), run.text());
        // Those that need a log-in do not run here; SecureRunTest has their traces dissected.
        scenarios = new ArrayList<>();
        Packs.json(pack.resolve("results.json")).get("scenarios").forEach(scenario -> {
            if (scenario.get("verdict").asText().equals("PASS")) {
                scenarios.add(scenario.get("id").asText());
            }
        });
        Path joined = directory.resolve("all.pcapng");
        try (OutputStream out = Files.newOutputStream(joined)) {
            for (String id : scenarios) {
                Files.copy(traceOf(pack, id), out);
            }
        }
        traces = Tshark.read(joined, SECTION, QCI).stream()
                .collect(Collectors.groupingBy(
                        frame -> scenarios.get(Integer.parseInt(frame.get(SECTION)) - 1),
                        LinkedHashMap::new,
                        Collectors.toList()));
        // Wireshark remembers an SDP's ports, and a later scenario may get one of them for another protocol.
        for (Map.Entry<String, List<Tshark.Frame>> trace : traces.entrySet()) {
            if (trace.getValue().stream().anyMatch(frame -> frame.isMalformed() || isUnknown(frame))) {
                trace.setValue(Tshark.read(traceOf(pack, trace.getKey()), QCI));
            }
        }
    }

    private static Path traceOf(Path pack, String id) {
        return pack.resolve("scenarios").resolve(id).resolve("trace.pcapng");
    }

    private static boolean isUnknown(Tshark.Frame frame) {
        return !frame.get("frame.comment").contains("|background")
                && Stream.of("sip", "msrp", "http", "rtcp", "lte_rrc").noneMatch(frame::has);
    }

    @Test
    void everyScenarioHasATraceInWhichNothingIsMalformed() {
        assertThat(scenarios.size(), greaterThan(50));
        assertEquals(scenarios, List.copyOf(traces.keySet()));
        traces.forEach((id, frames) -> assertEquals(
                List.of(), frames.stream().filter(Tshark.Frame::isMalformed).toList(), id));
    }

    @Test
    void everyMessageOfAProcedureIsRecognised() {
        traces.forEach((id, frames) -> assertEquals(
                List.of(), frames.stream().filter(ShippedTracesTest::isUnknown).toList(), id));
    }

    @ParameterizedTest
    @CsvSource({"5.3.3-mcptt, 65", "5.3.3-mcvideo, 67", "5.3.3-mcdata, 70"})
    void aPreEstablishedSessionShowsItsBearerAndThenTheRelease(String id, String qci) {
        List<Tshark.Frame> fromTheBearer = traces.get(id).stream()
                .dropWhile(frame -> !frame.get("_ws.col.Info").contains("Activate dedicated"))
                .toList();

        assertEquals(qci, fromTheBearer.get(0).get(QCI));
        assertThat(
                fromTheBearer.stream().map(frame -> frame.get("_ws.col.Info")).toList(),
                hasItem(containsString("RRCConnectionRelease")));
    }
}
