package org.mcxbdd.evidence.pdf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.stringContainsInOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Recording;
import org.mcxbdd.testing.Records;

class TestReportTest {
    private static final ScenarioInfo ALERT = Records.info("5.3.32", Service.MCPTT, "Alert");

    @TempDir
    static Path directory;

    private static String report;

    @BeforeAll
    static void writeTheUsualReport() throws Exception {
        report = text(Records.run(), Records.all());
    }

    @Test
    void itSaysWhoTestedWhatAndAgainstWhatInAnyEuropeanScript() {
        assertThat(
                report,
                stringContainsInOrder(
                        "Verdict of the run ERROR",
                        "Report id 20260302T093000Z-4f1c9a2e",
                        "2026-03-02 09:30:00 UTC to 2026-03-02 09:30:12 UTC",
                        "Laboratory Laboratoire d'essais Nº 2",
                        "Operator Оператор А",
                        "Client Émetteur Рация 4.2",
                        "Services MCPTT, MCData",
                        "mcx-bdd 0.1.0",
                        "TS 36.579-1",
                        "MCX IPCAN",
                        "simulated",
                        "pre-certification evidence",
                        "Name and role Date Signature",
                        "pc_MCPTT_FloorRequestQueueing false",
                        "px_MCPTT_ID_User_A sip:mcptt-userA-id@mcptt-op.gov",
                        "security.sip none"));
    }

    @Test
    void eachScenarioIsListedWithItsVerdictAndCounted() {
        assertThat(
                report,
                stringContainsInOrder(
                        "PASS FAIL INCONC ERROR NOT_APPLICABLE Not run Not selected 1 2 1 1 1 0 1",
                        "Findings: 5 errors, 1 warning, 2 waived.",
                        "5.3.3-mcdata",
                        "Specification yes yes PASS 1 warning",
                        "5.3.36-mcptt",
                        "yes yes FAIL 2 errors, 1 waived Stopped at \"step 3",
                        "5.3.34-mcptt",
                        "yes yes INCONC",
                        "own-a-refusal",
                        "Own yes yes ERROR",
                        "5.3.36-mcvideo",
                        "yes no NOT_APPLICABLE client.services does not list mcvideo",
                        "5.3.37-mcptt",
                        "no no not selected"));
    }

    @Test
    void findingsAndReasonsAreGivenButNotTheRulesThatHeld() {
        assertThat(
                report,
                stringContainsInOrder(
                        "5.3.3-mcdata: PASS",
                        "contains timer not present warning",
                        "5.3.36-mcptt: FAIL",
                        "step 3: the UE sends a SIP SUBSCRIBE Expires 5.3.36.4-1/Expires Table 5.3.36.4-1 4294967295 3600 error",
                        "Waived: Fixed in 4.3 error, waived",
                        "5.3.34-mcptt: INCONC",
                        "in: a registered MCPTT client",
                        "own-a-refusal: ERROR",
                        "The step is not defined. Did you mean"));
        assertThat(report, not(containsString("5.5.2.14-1/Event")));
    }

    @Test
    void waiversAndShortenedTimersAreDeviations() throws Exception {
        assertThat(report, containsString("Waiver of 5.5.2.14-1/Accept Fixed in 4.3 2"));
        assertThat(report, not(containsString("Shortened")));
        assertThat(
                text(Records.run(0.1, false, List.of()), List.of(Records.passed())),
                stringContainsInOrder("3 Deviations", "Shortened timers", "multiplied by 0.1.", "Fixed in 4.3 0"));
    }

    @Test
    void aProcedureFromTheOfficialSuiteSaysSo() throws Exception {
        ScenarioInfo info =
                new ScenarioInfo("a", "5.3A.1", null, "", "", "Call", "", List.of("@from-suite", "@test-case"));
        assertThat(
                text(Records.run(), List.of(new Recording(info).record(Verdict.PASS, null))),
                stringContainsInOrder("a Call Test suite test case yes yes PASS", "5 Findings None."));
    }

    @Test
    void everyPageOfALongIncompleteSelfTestIsNumberedAndMarkedAndNoRowIsLost() throws Exception {
        List<ScenarioRecord> many = IntStream.range(0, 149)
                .mapToObj(index -> new Recording(Records.info("9." + index, Service.MCPTT, "One of many"))
                        .record(Verdict.PASS, null))
                .toList();
        String text = text(Records.run(1, true, List.of(ALERT)), many);
        List<String> pages =
                Stream.of(text.split("\f")).filter(page -> !page.isBlank()).toList();

        assertThat(pages.size(), greaterThan(4));
        assertThat(pages, everyItem(stringContainsInOrder("Pre-certification evidence", "INCOMPLETE", "SELF-TEST")));
        for (int page = 1; page <= pages.size(); page++) {
            assertThat(pages.get(page - 1), containsString("4f1c9a2e page " + page + " of " + pages.size()));
        }
        assertEquals(
                many.stream().map(scenario -> scenario.info().id()).toList(),
                Pattern.compile("9\\.\\d+-mcptt")
                        .matcher(text)
                        .results()
                        .map(id -> id.group())
                        .toList());
        assertThat(text, stringContainsInOrder("5.3.32-mcptt", "yes no not run", "5.3.37-mcptt"));
    }

    @Test
    void aCompleteRunOfARealClientBearsNoMark() {
        assertThat(report, not(containsString("SELF-TEST")));
        assertThat(report, not(containsString("INCOMPLETE")));
    }

    @Test
    void whatCannotBePrintedIsShownByItsCode() throws Exception {
        String value = "a\u001b\u0000\n\u202e\u200b漢😀\ud800א\ufffc)Tj\\";
        assertThat(
                text(Records.run(), List.of(Records.subscription(ALERT, value))).replace(" ", ""),
                containsString(
                        "4294967295a\\u001b\\u0000\\n\\u202e\\u200b\\u6f22\\ud83d\\ude00\\ud800\\u05d0\\ufffc)Tj\\error"));
    }

    @Test
    void aVeryLongValueFromTheClientWrapsAndIsCutVisibly() throws Exception {
        String text = text(Records.run(), List.of(Records.subscription(ALERT, "Ж".repeat(100_000))));
        String table = text.substring(text.indexOf("Element and rule"));

        assertEquals(599, table.chars().filter(letter -> letter == 'Ж').count());
        assertThat(table.replace(" ", ""), stringContainsInOrder("Ж…", "info/request-type"));
    }

    @Test
    void aTextOfSeveralPagesFromTheEnvironmentIsPrintedWhole() throws Exception {
        ScenarioRecord excluded = new Recording(ALERT).record(Verdict.NOT_APPLICABLE, "Ж".repeat(3000));
        assertEquals(
                3000,
                text(Records.run(), List.of(excluded))
                        .chars()
                        .filter(letter -> letter == 'Ж')
                        .count());
    }

    @Test
    void aDiskThatFillsAtAnyPointIsAnIoException() throws Exception {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        TestReport.write(Records.run(), Records.all(), whole);
        for (int room : List.of(0, whole.size() / 2, whole.size() - 100)) {
            IOException failure =
                    assertThrows(IOException.class, () -> TestReport.write(Records.run(), Records.all(), diskOf(room)));
            assertThat(failure.getMessage(), containsString("No space"));
        }
    }

    private static OutputStream diskOf(int room) {
        return new OutputStream() {
            private int written;

            @Override
            public void write(int octet) throws IOException {
                if (++written > room) {
                    throw new IOException("No space left on device");
                }
            }
        };
    }

    /** The words in the order in which they are drawn, with a form feed after each page. */
    private static String text(RunRecord run, List<ScenarioRecord> scenarios) throws Exception {
        Path file = directory.resolve("test-report.pdf");
        try (OutputStream out = Files.newOutputStream(file)) {
            TestReport.write(run, scenarios, out);
        }
        return Programs.output("pdftotext", "-raw", "-enc", "UTF-8", file.toString(), "-")
                .replaceAll("[ \n]+", " ");
    }
}
