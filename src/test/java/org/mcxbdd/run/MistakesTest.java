package org.mcxbdd.run;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcxbdd.run.Rig.assertVerdict;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

class MistakesTest {
    private static final String MCPTT = "Given a registered MCPTT client, idle on Cell 1\n";
    private static final String SUBSCRIBES =
            MCPTT + "When the user asks for the functional alias status\nThen the UE sends a SIP SUBSCRIBE with:\n";

    private final Rig rig = new Rig();

    @AfterEach
    void close() {
        rig.close();
    }

    /** The reason, which must have been found before anything was sent. */
    private String beforeRunning(String steps) {
        ScenarioRecord record = assertVerdict(Verdict.ERROR, rig.steps(steps));
        assertEquals(List.of(), record.events());
        return record.reason().replaceAll("\\S*own.feature", "own.feature");
    }

    @Test
    void aMisspeltLastStepShowsItsPlaceAndTheNearestPhrases() {
        assertThat(
                beforeRunning(MCPTT + "When procedure 5.3.36 takes place\nThen the UE send nothing for 1 second"),
                startsWith("""
                        own.feature:5: no step reads "the UE send nothing for 1 second". The nearest are:
                          the UE sends nothing for 1 second
                        """));
    }

    @Test
    void aMisspeltStepIsFoundEvenWhereItsConditionWouldSkipIt() {
        assertThat(
                beforeRunning(MCPTT + "When procedure 5.3.36 takes place\nThen unless pc_MCData_SDS, the UE explodes"),
                containsString("no step reads \"the UE explodes\""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "| Expirse | not present |; There is no element \"Expirse\". Did you mean \"Expires\"?",
                "| info/request-url | not present |; info/request-uri",
                "| info/request-uri | px_MCPTT_ID_UserA |; there is no IXIT name px_MCPTT_ID_UserA. Did you mean \"px_MCPTT_ID_User_A\"?",
                "| Call-ID | is not remembered first |; nothing has been remembered as \"first\""
            })
    void aMisspeltElementOrNameNeverPasses(String row, String message) {
        String reason = beforeRunning(SUBSCRIBES + "| element | value |\n" + row);
        assertThat(reason, startsWith("own.feature:5: "));
        assertThat(reason, containsString(message));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "| Expires | 1 |/| Event | presence |; the table's first row must name the columns element, value",
                "| element | value | only fro |/| Expires | 1 | MCPTT |; the table's column \"only fro\" is unknown or repeated",
                "| element | value | only for |/| Expires | 1 | MCPPT |; \"MCPPT\" is not a service",
                "| element | value | severity |/| Expires | 1 | mild |; the severity \"mild\" is neither error nor warning",
                "| element | value |; this step needs a table below it"
            })
    void aWrongTableSaysWhatIsWrong(String table, String message) {
        assertThat(beforeRunning(SUBSCRIBES + table.replace("|/|", "|\n|")), containsString(message));
    }

    @Test
    void aScenarioNamesOneClientOfAKnownService() {
        assertThat(
                beforeRunning("Then the UE sends nothing for 1 second"),
                containsString("a scenario names its client once"));
        assertThat(beforeRunning(MCPTT + MCPTT), containsString("own.feature:4: a scenario names its client once"));
        assertThat(
                beforeRunning("Given a registered PTT client, idle on Cell 1"),
                containsString("\"PTT\" is not a service"));
    }

    @Test
    void aStateAfterTheFirstWhenWouldCheckNothingAndIsRefused() {
        for (String keyword : List.of("Then", "Given")) {
            assertThat(
                    beforeRunning(MCPTT + "When procedure 5.3.33 takes place\n" + keyword
                            + " the client is affiliated to group A"),
                    containsString("own.feature:5: this step brings the client into a state and checks nothing"));
        }
    }

    @Test
    void aCallThatLacksItsTableIsRefused() {
        assertThat(
                beforeRunning(MCPTT + "When procedure 5.3.36 takes place with:"),
                containsString("a call takes a table below it"));
    }

    @Test
    void aTableBelowAStepThatTakesNoneIsFoundBeforeItRuns() {
        assertEquals(
                "own.feature:4: this step takes nothing below it.",
                beforeRunning(MCPTT + "When the user hangs up\n| element | value |\n| Expires | 0 |"));
    }

    @Test
    void anUnknownIcsStatementIsAnError() {
        assertThat(
                beforeRunning(MCPTT + "When if pc_MCData_SSD, procedure 5.3.36 takes place"),
                containsString("there is no ICS statement pc_MCData_SSD. Did you mean"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "When the server answers 200 OK; the server has no request to answer",
                "Then the UE answers 200 OK; the UE has no request to answer",
                "When the server sends a SIP NOTIFY; the server has no subscription to notify",
                "When the server sends a Floor Idle; there is no call or session here",
                "* procedure 5.3.33 takes place; No step after the Given steps checks the UE",
                "When the cell releases the connection; No step after the Given steps checks the UE"
            })
    void aStepThatMakesNoSenseWhereItStandsIsAnErrorAndNoVerdictOnTheClient(String step, String message) {
        assertThat(assertVerdict(Verdict.ERROR, rig.steps(MCPTT + step)).reason(), containsString(message));
    }

    @Test
    void aPortInUseIsAnError() throws IOException {
        try (DatagramSocket taken = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                Rig clashing = new Rig("server.sip-port=" + taken.getLocalPort())) {
            assertThat(
                    assertVerdict(Verdict.ERROR, clashing.shipped("5.3.33-mcptt"))
                            .reason(),
                    startsWith("server.sip-port " + taken.getLocalPort() + " on 127.0.0.1 cannot be opened"));
        }
    }
}
