package org.mcxbdd.evidence;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Recording;
import org.mcxbdd.testing.Records;

class ConsoleReportTest {
    private final StringWriter text = new StringWriter();
    private final ConsoleReport console = new ConsoleReport(new PrintWriter(text), Packs.environment());

    @Test
    void aFailureNamesItsStepItsPlaceAndEveryFinding() {
        assertEquals("""
                FAIL  5.3.36 MCPTT, step 3: the UE sends a SIP SUBSCRIBE        features/common/5.3.36.feature:16
                  Expires            expected 4294967295                             got 3600     Table 5.3.36.4-1
                  info/request-type  expected functional-alias-status-determination  not present  Table 5.3.36.4-2
                  Accept             expected contains application/pidf+xml          not present  Table 5.5.2.14-1  \
                (waived: Fixed in 4.3)
                  in 5.3.36-mcptt: MCPTT client: Functional alias subscription""", ConsoleReport.describe(Records.failed()));
    }

    @Test
    void aFaultInANestedStepNamesTheStepThatCalledIt() {
        assertEquals("""
                INCONC  5.3.34 MCPTT, step (b): the UE sends a SIP REGISTER     features/common/5.3.34.feature:12
                  message  expected a SIP REGISTER  got nothing within 10 s  the procedure [procedure/missing]
                  within "a registered MCPTT client, idle on Cell 1"            features/common/5.3.34.feature:10
                  in 5.3.34-mcptt: MCPTT client: Affiliation change""", ConsoleReport.describe(Records.inconclusive()));
    }

    @Test
    void aRunShowsProgressEachWarningOnceAndOneSummary() {
        List<Verdict> verdicts = List.of(Verdict.PASS, Verdict.PASS, Verdict.NOT_APPLICABLE, Verdict.ERROR);
        Pack.Summary summary = new Pack.Summary(Records.run(), Path.of("out"), verdicts, List.of());

        console.started(4);
        console.finished(Records.passed());
        console.finished(Records.passed(Records.info("5.3.3", Service.MCPTT, "Session")));
        console.finished(Records.notApplicable());
        console.finished(Records.error());
        console.summary(summary);
        console.finished(Records.failed());
        console.summary(summary);

        assertEquals("""
                Running 4 scenarios against Example MCX 4.2

                PASS  5.3.3-mcdata: MCData client: Pre-established session  (2.1 s)  [1/4]
                  Supported  expected contains timer  not present  Table 5.5.2.5.1-1  (warning)
                PASS  5.3.3-mcptt: MCPTT client: Session  (2.1 s)  [2/4]
                NOT_APPLICABLE  5.3.36-mcvideo: MCVideo client: Functional alias subscription  \
                (client.services does not list mcvideo)  [3/4]
                ERROR  A refusal, the user afiliates to group A                 features/own.feature:10
                  The step is not defined.
                  Did you mean "the user affiliates to group A"?
                  in own-a-refusal: A refusal

                Not passed:
                  own-a-refusal: ERROR at "the user afiliates to group A"

                2 warnings and 0 waived findings. Each rule is shown once above; the report has them all.
                ERROR  4 scenarios in 12.0 s: 2 PASS, 1 ERROR, 1 NOT_APPLICABLE
                  The radio is simulated and informative: it decides no verdict.
                Pack:    out
                """.lines().toList(), text.toString().lines().toList());
    }

    @Test
    void aClientCanNeitherSteerTheTerminalNorForgeALine() {
        String forged = Records.HOSTILE + "\u009b2J\rPASS  forged\nPASS  forged";

        console.finished(Records.subscription(Records.failed().info(), forged));
        console.finished(new Recording(Records.failed().info()).record(Verdict.FAIL, forged));

        assertThat(text.toString(), containsString("\\u001b[2J\\u001b]0;owned\\u0007\\u0000\\u202e\\u009b2J\\rPASS"));
        text.toString().lines().forEach(line -> assertTrue(line.matches("(FAIL|  )[ -~]*"), line));
    }

    @Test
    void aHugeValueIsCut() {
        String line = ConsoleReport.describe(
                        Records.subscription(Records.failed().info(), "9".repeat(60_000)))
                .lines()
                .toList()
                .get(1);

        assertThat(line, endsWith("got " + "9".repeat(299) + "…  Table 5.3.36.4-1"));
    }
}
