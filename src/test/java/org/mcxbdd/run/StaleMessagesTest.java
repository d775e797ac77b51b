package org.mcxbdd.run;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.run.Rig.assertVerdict;
import static org.mcxbdd.run.Rig.brokenRules;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

/** A message counts only for the step that it belongs to. */
class StaleMessagesTest {
    private static final String MCPTT = "Given a registered MCPTT client, idle on Cell 1\n";

    private final Rig rig = new Rig();

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void theAckOfARefusalDoesNotPassForThatOfALaterInvite() {
        ScenarioRecord record = rig.steps(MCPTT + """
                When the user calls group A
                Then the UE sends a SIP INVITE
                When the server answers 403 Forbidden
                And procedure 5.3.33 takes place
                And the user calls group A
                Then the UE sends a SIP INVITE
                And the UE sends a SIP ACK within 100 milliseconds
                """);
        assertEquals(List.of("procedure/missing"), brokenRules(record));
        assertThat(record.stoppedAt().orElseThrow().text(), containsString("ACK"));
    }

    @Test
    void eachMsrpSendHasItsOwnAnswer() {
        assertVerdict(Verdict.PASS, rig.steps("""
                Given a registered MCData client, idle on Cell 1
                And the client is in an SDS session
                When the server sends an MSRP SEND that holds an SDS with:
                  | element                        | value       |
                  | signalling/disposition-request | not present |
                And the server sends an MSRP SEND that holds an SDS with:
                  | element                        | value       |
                  | signalling/disposition-request | not present |
                Then the UE answers MSRP 200
                And the UE answers MSRP 200
                """));
    }

    @Test
    void anOptionalRequestThatCameHoldsForEveryStepThatDependsOnIt() {
        ScenarioRecord record = assertVerdict(Verdict.FAIL, rig.steps(MCPTT + """
                When the user asks for the functional alias status
                Then the UE may send a SIP SUBSCRIBE
                When if the UE has sent that, the server answers 200 OK
                And if the UE has sent that, the server sends a SIP NOTIFY
                Then if the UE has sent that, the UE answers 486 Busy Here
                """));
        assertEquals(List.of("procedure/status"), brokenRules(record));
    }

    @Test
    void aRequestFromThePreambleDoesNotPassForAReactionToTheServer() {
        ScenarioRecord record = assertVerdict(Verdict.INCONC, rig.steps(MCPTT + """
                And the user raises an emergency alert in group A
                And the server sends a SIP MESSAGE that configures location reporting
                And the UE answers 200 OK
                When procedure 5.3.31 takes place
                """));
        assertEquals(List.of("preamble/unexpected"), brokenRules(record));
    }

    @Test
    void aClientThatTakesACallBeforeItsUserAnswersFails() {
        ScenarioRecord record = assertVerdict(Verdict.FAIL, rig.steps(MCPTT + """
                When the server sends a SIP INVITE to a group call
                And the server sends a SIP MESSAGE that configures location reporting
                Then the UE answers 200 OK
                When the user answers the call
                Then the UE answers 200 OK
                """));
        assertEquals(List.of("procedure/unexpected"), brokenRules(record));
        assertEquals(
                "the user answers the call", record.stoppedAt().orElseThrow().text());
    }

    @Test
    void silenceCountsOnlyWhileTheUeCouldBeHeard() {
        ScenarioRecord record = rig.steps(MCPTT + """
                When the cell loses coverage for 400 milliseconds
                And the user raises an emergency alert in group A
                Then the UE sends nothing for 1.5 seconds
                """);
        assertEquals(List.of("procedure/unexpected"), brokenRules(record));
        assertThat(record.waitedMs(), greaterThanOrEqualTo(1500L));
    }
}
