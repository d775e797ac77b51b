package org.mcxbdd.run;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.run.Rig.assertVerdict;
import static org.mcxbdd.run.Rig.brokenRules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Verdict;

class CallsTest {
    private static final String MCPTT = "Given a registered MCPTT client, idle on Cell 1\n";

    private final Rig rig = new Rig();

    @TempDir
    Path directory;

    @AfterEach
    void close() {
        rig.close();
    }

    private static List<String> labels(StepRecord call) {
        return call.steps().stream().map(StepRecord::label).toList();
    }

    private String mistake(String steps) {
        return assertVerdict(Verdict.ERROR, rig.steps(steps)).reason();
    }

    @Test
    void aCallRunsTheLabelledStepsOfItsProcedureNested() {
        ScenarioRecord record = assertVerdict(
                Verdict.PASS,
                rig.steps(MCPTT + "When procedure 5.3.36 takes place\nThen procedure 5.3.37 takes place"));
        assertEquals(
                List.of("1", "2a1", "3", "4", "5", "6", "7"),
                labels(record.steps().get(1)));
        assertThat(record.steps().get(2).steps().get(2).location(), startsWith("features/common/5.3.37"));
    }

    @Test
    void aCallBringsTheUsersActionAlongUnlessTheCallerHasActed() {
        String subscribed = MCPTT + "And the client is subscribed to its affiliation status\n";
        ScenarioRecord record = assertVerdict(Verdict.PASS, rig.steps(subscribed + """
                When procedure 5.3.34 takes place
                And the user de-affiliates from group A
                Then procedure 5.3.34 takes place
                """));
        assertEquals(
                "the user affiliates to group A",
                record.steps().get(2).steps().get(0).text());
        assertEquals("1a1", labels(record.steps().get(4)).get(0));
    }

    @Test
    void aTableOnACallChangesWhatIsExpected() {
        ScenarioRecord record = assertVerdict(Verdict.FAIL, rig.steps(MCPTT + """
                When procedure 5.3.36 takes place with:
                  | step | element | value |
                  | 3    | expires | 3600  |
                """));
        assertEquals(List.of("scenario/Expires"), brokenRules(record));
        assertEquals("3", record.stoppedAt().orElseThrow().label());
    }

    @Test
    void aTableOnACallChangesWhatIsSent() {
        ScenarioRecord record = assertVerdict(Verdict.PASS, rig.steps(MCPTT + """
                When procedure 5.3.33 takes place with:
                  | step | element | value      |
                  | 2    | Subject | from a row |
                """));
        assertTrue(record.events().stream()
                .anyMatch(event -> event.entry() instanceof Entry.Packet packet
                        && packet.bytes().utf8().contains("\r\nSubject: from a row\r\n")));
    }

    @Test
    void aTeamsOwnProcedureIsCalledTheSameWayAndDoesNotRunByItself() throws IOException {
        Files.writeString(directory.resolve("own.feature"), """
                @procedure
                Feature: refuse-alert An alert that the server refuses
                  Scenario: Refused
                    When step 1: the user raises an emergency alert in group A
                    Then step 2: the UE sends a SIP MESSAGE
                    When step 3: the server answers 403 Forbidden
                """);
        Path caller = Files.writeString(
                directory.resolve("caller.feature"),
                "Feature: F\nScenario: S\n" + MCPTT + "When procedure refuse-alert takes place");
        for (Path given : List.of(directory, caller)) {
            List<ScenarioRecord> records = rig.features(given);
            assertEquals(1, records.size());
            assertEquals(
                    List.of("1", "2", "3"),
                    labels(assertVerdict(Verdict.PASS, records.get(0)).steps().get(1)));
        }
    }

    @Test
    void aStepWithoutALabelInAProcedureIsNotDropped() throws IOException {
        Files.writeString(
                directory.resolve("f.feature"), "Feature: F\nScenario: S\n" + MCPTT + "When procedure own takes place");
        Files.writeString(directory.resolve("own.feature"), """
                @procedure
                Feature: own
                  Scenario: Own
                    When step 1: procedure 5.3.33 takes place
                    Then the UE sends a SIP BYE within 100 milliseconds
                """);
        assertEquals(
                List.of("procedure/missing"),
                brokenRules(rig.features(directory).get(0)));
    }

    @Test
    void whatACalledProcedureNeedsItsCallerNeedsToo() {
        assertThat(
                assertVerdict(Verdict.NOT_APPLICABLE, rig.steps(MCPTT + "When procedure 5.3.22 takes place"))
                        .reason(),
                containsString("preamble: full"));
    }

    @Test
    void callsThatGoInACircleAreAnErrorThatNamesThem() throws IOException {
        for (String[] pair : new String[][] {{"ping", "pong"}, {"pong", "ping"}}) {
            Files.writeString(
                    directory.resolve(pair[0] + ".feature"),
                    "Feature: " + pair[0] + "\nScenario: S\n" + MCPTT + "When step 1: procedure " + pair[1]
                            + " takes place");
        }
        assertThat(
                assertVerdict(Verdict.ERROR, rig.features(directory).get(0)).reason(),
                containsString(
                        "ping.feature:4: these calls go in a circle: procedure pong calls procedure ping calls procedure pong."));
    }

    @Test
    void anUnknownProcedureGetsASuggestion() {
        assertThat(
                mistake(MCPTT + "When procedure 5.3.366 takes place"),
                containsString("own.feature:4: there is no procedure 5.3.366. Did you mean \"5.3.36\"?"));
    }

    @Test
    void aProcedureOrAStateOfAnotherServiceIsAnError() {
        assertThat(
                mistake(MCPTT + "When procedure 5.3C.1 takes place"),
                containsString("procedure 5.3C.1 does not apply to MCPTT."));
        assertThat(mistake(MCPTT + "And the client is in an SDS session"), containsString("does not apply to MCPTT."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "9; procedure 5.3.36 has no step \"9\" here. Its steps are: 1, 2a1, 3, 4, 5, 6, 7",
                "7; step 7 of procedure 5.3.36 is not one step that sends or expects a message"
            })
    void aRowForAStepThatCannotTakeItIsAnError(String label, String message) {
        assertThat(
                mistake(MCPTT + "When procedure 5.3.36 takes place with:\n| step | element | value |\n| " + label
                        + " | Expires | 0 |"),
                containsString(message));
    }

    @Test
    void aStateThatHoldsIsNotEnteredAgain() {
        ScenarioRecord record = assertVerdict(Verdict.PASS, rig.steps(MCPTT + """
                And the client is subscribed to its affiliation status
                And the client is affiliated to group A
                Then the user is told that user A is affiliated to group A
                """));
        assertEquals(
                1,
                record.allSteps()
                        .filter(step -> step.text().equals("the UE sends a SIP SUBSCRIBE"))
                        .count());
    }

    @Test
    void aFaultInAGivenProcedureIsInconclusive() {
        assertVerdict(Verdict.INCONC, rig.steps(MCPTT + """
                And procedure 5.3.36 takes place with:
                  | step | element | value |
                  | 3    | Expires | 3600  |
                Then procedure 5.3.37 takes place
                """));
    }
}
