package org.mcxbdd.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Packs;

class RunCommandTest {
    private static final String MCPTT = "  Given a registered MCPTT client, idle on Cell 1\n";
    private static final String WRONG =
            " procedure 5.3.36 takes place with:\n | step | element | value |\n | 3 | Expires | 3600 |\n";

    @TempDir
    Path directory;

    private Path feature(String scenarios) throws IOException {
        return Files.writeString(directory.resolve("my own.feature"), "Feature: Own\n" + scenarios);
    }

    private Mcx run(Object... arguments) {
        return Mcx.run(Stream.concat(
                        Stream.of("run", "--set", "timers.scale=0", "--out", directory.resolve("pack")),
                        Stream.of(arguments))
                .toArray());
    }

    @Test
    void eachScenarioGetsItsVerdictAndTheGravestIsTheExitCode() throws IOException {
        Path file = feature("Scenario: pass\n" + MCPTT + "When procedure 5.3.33 takes place\n"
                + "Scenario: fail\n" + MCPTT + "When" + WRONG
                + "Scenario: inconc\n" + MCPTT + "And" + WRONG
                + "@pc_MCX_DisplayInfoEmergencyCall\nScenario: excluded\n" + MCPTT);
        Mcx result = run(
                file, "--set", "waivers=[{rule: 5.3.36.4-1/Expirse, reason: r}, {rule: file/line-ends, reason: r}]");
        assertEquals(1, result.code(), result.text());
        assertThat(
                result.text(),
                containsString(
                        "The waiver \"5.3.36.4-1/Expirse\" matches no rule that can be waived. Did you mean \"5.3.36.4-1/Expires\"?"));
        assertThat(result.text(), not(containsString("\"file/line-ends\" matches no rule")));
        assertThat(result.text(), containsString("expected 3600  got 4294967295"));
        JsonNode results = Packs.json(directory.resolve("pack/results.json"));
        List<String> verdicts = new ArrayList<>();
        results.get("scenarios")
                .forEach(scenario -> verdicts.add(scenario.get("verdict").asText()));
        assertEquals(List.of("PASS", "FAIL", "INCONC", "NOT_APPLICABLE"), verdicts);
        assertEquals(
                Files.readString(file), Files.readString(directory.resolve("pack/inputs/features/my%20own.feature")));
        assertTrue(Files.exists(directory.resolve("pack/inputs/features/common/5.3.33-message-ct.feature")));
    }

    @Test
    void aSelectionOfNothingExitsTwoAndWritesNoPack() {
        assertEquals(
                new Mcx(2, "ERROR  No scenario ran: none has the tags \"@5.3.366\". Did you mean \"@5.3.36\"?\n"),
                run("--tags", "@5.3.366"));
        assertEquals(2, run("--tags", "@a and").code());
        assertEquals(2, run(directory.resolve("missing.feature")).code());
        assertFalse(Files.exists(directory.resolve("pack")));
    }

    @Test
    void aDryRunFindsMistakesWithoutAClientOrAPack() throws IOException {
        Mcx shipped = run("--dry-run");
        assertEquals(0, shipped.code(), shipped.text());
        Mcx own = run("--dry-run", feature("Scenario: S\n" + MCPTT + "Then the UE sends a SIP SUBSCRIB"));
        assertEquals(2, own.code());
        assertThat(own.text(), containsString("my own.feature:4"));
        assertThat(own.text(), containsString("the UE sends a SIP SUBSCRIBE"));
        assertFalse(Files.exists(directory.resolve("pack")));
    }

    @Test
    void theShardsTogetherHoldEachScenarioOnce() {
        List<String> sharded = Stream.of("1/3", "2/3", "3/3")
                .flatMap(shard -> ready("--shard", shard).stream())
                .sorted()
                .toList();
        assertEquals(ready("--tags", "").stream().sorted().toList(), sharded);
    }

    private List<String> ready(String option, String value) {
        return run("--dry-run", option, value)
                .text()
                .lines()
                .filter(line -> line.startsWith("ready"))
                .toList();
    }

    @Test
    void theExamplesAreLeftOutForAnOutsideClientUnlessAskedFor() {
        assertThat(run("--dry-run", "--env", "http").text(), not(containsString("unhappy")));
        assertThat(
                run("--dry-run", "--env", "http", "--tags", "@example and @MCPTT")
                        .text(),
                containsString("unhappy"));
    }

    @Test
    void theListSaysWhichProceduresComeFromTheTestSuite() {
        Map<String, String> lines = Mcx.run("list")
                .text()
                .lines()
                .filter(line -> line.matches("\\d.*"))
                .collect(Collectors.toMap(line -> line.split(" ")[0], line -> line));
        assertEquals("5.3.33   MCPTT MCVideo MCData  SIP MESSAGE, client terminated", lines.get("5.3.33"));
        assertThat(lines.get("5.3A.11"), containsString("[test suite]"));
        assertThat(lines.get("5.3A.9"), containsString("[withdrawn]"));
    }

    @Test
    void initOverwritesNothing() throws IOException {
        Files.writeString(directory.resolve("pom.xml"), "mine");
        assertEquals(2, Mcx.run("init", directory).code());
        assertEquals("mine", Files.readString(directory.resolve("pom.xml")));
        assertFalse(Files.exists(directory.resolve("features")));
    }
}
