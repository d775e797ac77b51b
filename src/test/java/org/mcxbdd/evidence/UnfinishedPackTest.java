package org.mcxbdd.evidence;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.environment.Service;
import org.mcxbdd.evidence.output.Json;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Records;

class UnfinishedPackTest {
    @TempDir
    Path out;

    @Test
    void aRunThatIsStoppedAfterAPassIsIncompleteInEveryReport() throws Exception {
        Pack pack = packOf(Records.passed(), Records.failed());
        pack.add(Records.passed());

        Pack.Summary summary = pack.finish();
        pack.add(Records.failed());

        assertSame(summary, pack.finish());
        assertEveryReportSays(Verdict.INCONC, "1 of the selected scenarios did not run", "");
        assertEquals(
                "5.3.36-mcptt",
                Packs.json(out.resolve("results.json")).at("/not_run/0").textValue());
        assertThat(ConsoleReport.conclusion(summary), containsString("INCOMPLETE"));
        assertThat(verification().text(), containsString("is unchanged, but incomplete"));
        assertFalse(verification().whole());
    }

    @Test
    void aRunThatIsKilledLeavesWhatFinished() throws IOException {
        packOf(Records.passed(), Records.failed()).add(Records.passed());

        assertEquals(
                Records.passed(), Json.read(out.resolve("scenarios/5.3.3-mcdata/journal.json"), ScenarioRecord.class));
        assertTrue(Files.size(out.resolve("scenarios/5.3.3-mcdata/trace.pcapng")) > 0);
        assertFalse(verification().whole());
        assertThat(verification().text(), startsWith("incomplete"));
        assertThat(verification().text(), containsString("The journals of 1 scenario"));
    }

    @Test
    void aScenarioThatEndsWhileThePackIsFinishedIsWhollyInOrOut() {
        List<ScenarioRecord> records = IntStream.range(0, 12)
                .mapToObj(number -> Records.passed(Records.info("9." + number, Service.MCPTT, "Any")))
                .toList();
        Pack pack = packOf(records.toArray(ScenarioRecord[]::new));
        pack.add(records.get(0));
        CompletableFuture<?> adding =
                CompletableFuture.runAsync(() -> records.stream().skip(1).forEach(pack::add));

        Pack.Summary summary = pack.finish();
        adding.join();

        assertTrue(verification().unchanged(), verification()::text);
        assertEquals(
                summary.verdicts().size(), verification().contents().journals().size());
        assertEquals(12, summary.verdicts().size() + summary.run().notRun().size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test-report.pdf",
                "allure-report.html",
                "junit.xml",
                "SHA256SUMS",
                "scenarios/5.3.3-mcdata/trace.pcapng"
            })
    void aFileThatCannotBeWrittenMakesTheRunAnErrorInAllTheOthers(String name) throws Exception {
        Pack pack = packOf(Records.passed());
        Files.createDirectories(out.resolve(name).resolve("in-the-way"));
        pack.add(Records.passed());

        assertEquals(Verdict.ERROR, pack.finish().verdict());
        assertEveryReportSays(Verdict.ERROR, name + " could not be written", name);
        assertEquals(
                "PASS",
                Packs.json(out.resolve("results.json"))
                        .at("/scenarios/0/verdict")
                        .textValue());
        assertFalse(verification().whole());
    }

    @Test
    void aSecondScenarioWithTheSameIdCannotReplaceTheFirst() throws Exception {
        Pack pack = packOf(Records.failed());
        pack.add(Records.failed());
        pack.add(Records.passed(Records.failed().info()));

        assertEquals(List.of(Verdict.FAIL), pack.finish().verdicts());
        assertEveryReportSays(Verdict.ERROR, "Two scenarios have the id 5.3.36-mcptt", "");
    }

    @Test
    void aRunInWhichNothingAppliedIsAnErrorInJunitToo() throws Exception {
        assertEquals(
                Verdict.ERROR,
                Packs.write(out, List.of(Records.notApplicable())).verdict());
        assertEquals("No scenario ran.", PackTest.junit(out, "//error/@message"));
        assertTrue(verification().whole());
    }

    private void assertEveryReportSays(Verdict verdict, String cause, String except) throws Exception {
        assertEquals(
                verdict.name(),
                Packs.json(out.resolve("results.json")).get("verdict").textValue());
        assertFalse(Packs.json(out.resolve("results.json")).get("complete").booleanValue());
        assertThat(Files.readString(out.resolve("results.json")), containsString(cause));
        assertThat(
                Files.readString(out.resolve("allure-results/environment.properties")),
                startsWith("Verdict=" + verdict));
        assertEquals(!except.equals("test-report.pdf"), Files.isRegularFile(out.resolve("test-report.pdf")));
        if (!except.equals("junit.xml")) {
            assertEquals(verdict.name(), PackTest.junit(out, "//testcase[@name='The run']/error/@type"));
            assertThat(PackTest.junit(out, "//testcase[@name='The run']/error"), containsString(cause));
        }
        if (!except.equals("allure-report.html")) {
            String banner = Files.readAllLines(out.resolve("allure-report.html")).stream()
                    .filter(line -> line.contains("mcx-banner"))
                    .findFirst()
                    .orElseThrow();
            assertThat(banner, containsString("<b>" + verdict + "</b>"));
            assertThat(banner, containsString(cause));
            assertEquals(
                    1,
                    Packs.json(Packs.reportData(out).get("widgets/summary.json"))
                            .at("/statistic/broken")
                            .intValue());
        }
    }

    private Pack packOf(ScenarioRecord... selected) {
        return Pack.create(Optional.of(out), Packs.plan(Packs.environment(), List.of(selected)));
    }

    private Verification verification() {
        return Verification.of(out, Optional.empty());
    }
}
