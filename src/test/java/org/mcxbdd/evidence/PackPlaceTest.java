package org.mcxbdd.evidence;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Records;

class PackPlaceTest {
    @TempDir
    Path directory;

    @Test
    void aDirectoryThatHoldsAnythingIsLeftAlone() throws IOException {
        Path file = Files.writeString(directory.resolve("results.json"), "mine");

        assertThat(refusal(directory), containsString("is not empty, and a pack is never overwritten"));
        assertThat(refusal(file), containsString("is a file"));
        assertThat(refusal(file.resolve("below")), containsString("the pack cannot be written"));
        assertEquals(List.of(file), Packs.files(directory));
        assertEquals("mine", Files.readString(file));
    }

    @Test
    void runsOfTheSameSecondGetDirectoriesOfTheirOwn() {
        List<String> names = IntStream.range(0, 3)
                .parallel()
                .mapToObj(run -> Directories.below(directory.resolve("evidence"), Records.START))
                .map(files -> files.root().getFileName().toString())
                .sorted()
                .toList();

        assertEquals(List.of("20260302T093000Z", "20260302T093000Z-2", "20260302T093000Z-3"), names);
    }

    @Test
    void aFeatureStaysInThePackWhateverItsPath() throws IOException {
        Map<String, Bytes> features = Map.of(
                "../../up.feature",
                Bytes.ofUtf8("1"),
                "/root/é\n.feature",
                Bytes.ofUtf8("2"),
                "я".repeat(100) + "a.feature",
                Bytes.ofUtf8("3"),
                "я".repeat(100) + "b.feature",
                Bytes.ofUtf8("4"));
        Path out = directory.resolve("a/b/pack");

        Packs.write(
                out, new Pack.Plan(Packs.environment(), List.of(), List.of(), features, Optional.empty()), List.of());

        assertEquals(Packs.files(out), Packs.files(directory));
        assertEquals(5, Packs.files(out.resolve("inputs")).size());
        assertEquals("2", Files.readString(out.resolve("inputs/root/%C3%A9%0A.feature")));
        assertTrue(Verification.of(out, Optional.empty()).whole());
    }

    @Test
    void trendsCarryOverFromTheNewestPackBesideADefaultOneOrFromTheOneNamed() throws IOException {
        Path evidence = directory.resolve("evidence");
        Path first = run(Optional.empty(), Records.failed()).directory();
        Path second =
                run(Optional.empty(), Records.passed(Records.failed().info())).directory();
        Path apart =
                run(Optional.of(directory.resolve("apart")), Records.failed()).directory();
        Path third = run(Optional.of(directory.resolve("third")), Records.failed(), "report.history=" + evidence)
                .directory();
        Path other = run(Optional.of(directory.resolve("other")), Records.failed(), "report.history=" + first)
                .directory();

        assertEquals(List.of("2", "1"), trend(second).findValuesAsText("buildOrder"));
        assertEquals(List.of("0"), trend(apart).findValuesAsText("passed"));
        assertEquals(List.of("0", "1", "0"), trend(third).findValuesAsText("passed"));
        assertEquals(List.of("0", "0"), trend(other).findValuesAsText("passed"));
        assertThat(Packs.reportData(third).get("data/suites.json"), containsString("\"newFailed\":true"));
    }

    @Test
    void aHistoryThatIsAbsentOrDamagedCostsOnlyTheTrends() throws IOException {
        Path damaged = Files.createDirectories(directory.resolve("damaged/allure-history"));
        Files.writeString(damaged.resolve("history.json"), "{\"cut");
        Files.writeString(damaged.resolve("history-trend.json"), "[{\"data\": 7}]");

        Pack.Summary absent = run(Optional.empty(), Records.passed(), "report.history=" + directory.resolve("none"));
        Pack.Summary cut = run(Optional.empty(), Records.passed(), "report.history=" + damaged.getParent());

        assertThat(ConsoleReport.conclusion(absent), containsString("holds no earlier pack"));
        assertEquals(
                List.of(0, 0),
                List.of(absent.verdict().exitCode(), cut.verdict().exitCode()));
    }

    @Test
    void anUnusableSigningKeyIsRefusedBeforeAnythingIsWritten() throws IOException {
        Path key = Files.writeString(directory.resolve("key.pem"), "not a key");
        Path out = directory.resolve("pack");

        InputException refusal = assertThrows(
                InputException.class, () -> run(Optional.of(out), Records.passed(), "report.signing-key=" + key));

        assertThat(refusal.getMessage(), containsString("key.pem"));
        assertFalse(Files.exists(out));
    }

    private Pack.Summary run(Optional<Path> out, ScenarioRecord record, String... assignments) {
        Pack pack = Pack.create(
                out, directory.resolve("evidence"), Packs.plan(Packs.environment(assignments), List.of(record)));
        pack.add(record);
        return pack.finish();
    }

    private static JsonNode trend(Path pack) throws IOException {
        return Packs.json(Packs.reportData(pack).get("widgets/history-trend.json"));
    }

    private static String refusal(Path out) {
        return assertThrows(InputException.class, () -> Packs.write(out, List.of()))
                .getMessage();
    }
}
