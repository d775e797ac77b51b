package org.mcxbdd.run;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.run.Rig.assertVerdict;
import static org.mcxbdd.run.Rig.brokenRules;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.Event;
import org.mcxbdd.journal.RadioMessage;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Verdict;

class StepsTest {
    private static final String MCPTT = "Given a registered MCPTT client, idle on Cell 1\n";
    private static final String SUBSCRIBES =
            "When the user asks for the functional alias status\nThen the UE sends a SIP SUBSCRIBE\n";

    private final Rig rig = new Rig();

    @AfterEach
    void close() {
        rig.close();
    }

    private static List<Entry> entries(ScenarioRecord record, StepRecord step) {
        return record.events().stream()
                .filter(event -> event.step() == step.number())
                .map(Event::entry)
                .toList();
    }

    private static List<RadioMessage> radio(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry instanceof Entry.Radio radio ? Stream.of(radio.message()) : Stream.empty())
                .toList();
    }

    private static StepRecord labelled(ScenarioRecord record, String label) {
        return record.allSteps()
                .filter(step -> !step.preamble() && label.equals(step.label()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anIdleUeMakesAServiceRequestOrIsPaged() {
        ScenarioRecord originating = assertVerdict(Verdict.PASS, rig.shipped("5.3.36-mcptt"));
        assertEquals(
                RadioMessage.CONNECTION_REQUEST_MO,
                radio(entries(originating, labelled(originating, "2a1"))).get(0));
        ScenarioRecord terminating = assertVerdict(Verdict.PASS, rig.shipped("5.3.33-mcptt"));
        assertEquals(
                RadioMessage.PAGING,
                radio(entries(terminating, labelled(terminating, "1a1"))).get(0));
    }

    @Test
    void aConnectedUeSkipsTheRadioSetUpAndTheRecordSaysSo() {
        ScenarioRecord record = assertVerdict(
                Verdict.PASS,
                rig.steps(MCPTT + SUBSCRIBES + "When the server answers 403\nThen procedure 5.3.33 takes place"));
        StepRecord setUp = labelled(record, "1a1");
        assertEquals(Verdict.NOT_APPLICABLE, setUp.verdict());
        assertEquals("Skipped, because the UE is already connected.", setUp.reason());
        assertEquals(List.of(), entries(record, setUp));
    }

    @ParameterizedTest
    @CsvSource({"mcptt, 65", "mcvideo, 67", "mcdata, 70"})
    void aSessionsBearerHasItsQciAndOutlivesTheRelease(String service, int qci) {
        ScenarioRecord record = assertVerdict(Verdict.PASS, rig.shipped("5.3.3-" + service));
        assertTrue(entries(record, labelled(record, "8")).stream()
                .anyMatch(entry -> entry instanceof Entry.Radio radio
                        && radio.bearer() != null
                        && radio.bearer().qci() == qci));
        assertEquals(List.of(RadioMessage.CONNECTION_RELEASE), radio(entries(record, labelled(record, "12"))));
    }

    @Test
    void theBearerOfACallThatHasEndedGoesBeforeTheRelease() {
        ScenarioRecord record = assertVerdict(Verdict.PASS, rig.shipped("5.3.10-mcptt"));
        assertEquals(
                RadioMessage.DEACTIVATE_BEARER,
                radio(entries(record, labelled(record, "(c)"))).get(0));
    }

    @ParameterizedTest
    @CsvSource({"5.3C.13-mcdata, PASS", "5.3C.13-mcdata-without-100-trying, NOT_APPLICABLE"})
    void theOptionalTryingIsJudgedOrSkipped(String id, Verdict ofStep) {
        assertEquals(
                ofStep,
                labelled(assertVerdict(Verdict.PASS, rig.shipped(id)), "4a1").verdict());
    }

    @ParameterizedTest
    @CsvSource({"5.3.6-mcptt-with-prack, PASS", "5.3.6-mcptt, NOT_APPLICABLE"})
    void prackIsSentOnlyWhereTheUeAsksForIt(String id, Verdict ofStep) {
        assertEquals(
                ofStep,
                labelled(assertVerdict(Verdict.PASS, rig.shipped(id)), "3a1-4b3(d)")
                        .verdict());
    }

    @Test
    void withoutCoverageDatagramsAreLostAndTheRetransmissionGetsThrough() {
        ScenarioRecord record = assertVerdict(
                Verdict.PASS,
                rig.steps(MCPTT
                        + "When the cell loses coverage for 400 milliseconds\nThen procedure 5.3.33 takes place"));
        List<Entry.Role> sent = record.events().stream()
                .flatMap(event -> event.entry() instanceof Entry.Packet packet
                                && packet.summary().equals("MESSAGE")
                        ? Stream.of(packet.role())
                        : Stream.empty())
                .toList();
        assertEquals(List.of(Entry.Role.LOST, Entry.Role.RETRANSMISSION), sent.subList(0, 2));
    }

    @Test
    void silenceIsBrokenByARequestAndIsNotScaledAway() {
        ScenarioRecord record = assertVerdict(
                Verdict.FAIL,
                rig.steps(
                        MCPTT
                                + "When the user asks for the functional alias status\nThen the UE sends nothing for 1 second"));
        assertEquals(List.of("procedure/unexpected"), brokenRules(record));
        assertEquals(1000, record.waitedMs());
    }

    @Test
    void aRequestThatNoStepTakesFailsTheScenario() {
        ScenarioRecord record = assertVerdict(Verdict.FAIL, rig.steps(MCPTT + """
                When the server sends a SIP MESSAGE that asks to select group A
                Then the UE answers 200 OK
                And the UE sends nothing for 1 second
                """));
        assertEquals("MESSAGE", record.stoppedAt().orElseThrow().checks().get(0).actual());
    }

    @Test
    void aTimeoutSaysWhatCameAndWhichMessageWasClosest() {
        ScenarioRecord record = assertVerdict(
                Verdict.FAIL,
                rig.steps(
                        MCPTT
                                + "When the user asks for the functional alias status\nThen the UE sends a SIP PUBLISH within 1 second"));
        Check missing = record.stoppedAt().orElseThrow().checks().get(0);
        assertEquals(
                List.of("procedure/missing", "a SIP PUBLISH within 1 s", "SUBSCRIBE"),
                List.of(missing.rule(), missing.expected(), missing.actual()));
        assertThat(
                record.reason(),
                startsWith("The closest was: SUBSCRIBE sip:mcptt-server-A@mcptt-op.gov SIP/2.0, Event: presence"));
    }

    @Test
    void anotherStatusOrAnotherKindOfInviteFails() {
        assertEquals(
                List.of("procedure/status"),
                brokenRules(
                        rig.steps(
                                MCPTT
                                        + "When the server sends a SIP MESSAGE that configures location reporting\nThen the UE answers 202")));
        assertEquals(
                List.of("procedure/message"),
                brokenRules(rig.steps(MCPTT + "When the user calls group A\nThen the UE sends a SIP re-INVITE")));
    }

    @Test
    void aRememberedValueIsCompared() {
        ScenarioRecord record = assertVerdict(Verdict.FAIL, rig.steps(MCPTT + SUBSCRIBES + """
                And its Call-ID is remembered as "first"
                When the server answers 200 OK
                And the user activates the functional alias
                Then the UE sends a SIP PUBLISH with:
                  | element | value            |
                  | Call-ID | remembered first |
                """));
        assertEquals(List.of("scenario/Call-ID"), brokenRules(record));
    }

    @Test
    void whatTheUserIsToldIsCheckedBothWays() {
        assertEquals(
                List.of("user/alias-active"),
                brokenRules(rig.steps(MCPTT + "Then the user is told that the functional alias is active")));
        assertEquals(
                List.of("user/alias-active"),
                brokenRules(
                        rig.steps(
                                MCPTT
                                        + "And the client has an active functional alias\nThen the user is not told that the functional alias is active")));
    }

    @Test
    void anActionThatCannotBeDoneIsInconclusive() {
        try (Rig impatient = new Rig("timers.message=300ms", "timers.preamble=10s")) {
            assertVerdict(
                    Verdict.INCONC, impatient.steps(MCPTT + "When the user hangs up\nThen the UE sends a SIP BYE"));
        }
    }

    @Test
    void aFixedWaitLastsItsScaledTimeHoweverMuchTrafficWakesIt() {
        try (Rig scaled = new Rig("timers.scale=0.1")) {
            ScenarioRecord record = assertVerdict(Verdict.PASS, scaled.shipped("5.3.33-mcptt"));
            assertEquals(400, record.waitedMs());
            assertThat(labelled(record, "4").durationMs(), greaterThanOrEqualTo(199L));
        }
    }

    @Test
    void aWaivedFindingStaysWithItsReasonAndDoesNotFail() {
        try (Rig waiving = new Rig("waivers=[{rule: 'scenario/Exp*', reason: Fixed soon}]")) {
            ScenarioRecord record = assertVerdict(Verdict.PASS, waiving.steps(MCPTT + """
                    When procedure 5.3.36 takes place with:
                      | step | element | value |
                      | 3    | Expires | 3600  |
                    """));
            assertEquals(
                    List.of("Fixed soon"),
                    labelled(record, "3").checks().stream()
                            .filter(Check::finding)
                            .map(Check::waiver)
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "client.services=[mcptt]; 5.3.36-mcdata; client.services",
                "ics.pc_MCData_FD=false; 5.3C.1-mcdata-fd-group; pc_MCData_FD"
            })
    void whatTheEnvironmentExcludesIsNotApplicableWithItsReason(String assignment, String id, String reason) {
        try (Rig excluding = new Rig(assignment)) {
            assertThat(
                    assertVerdict(Verdict.NOT_APPLICABLE, excluding.shipped(id)).reason(), containsString(reason));
        }
    }
}
