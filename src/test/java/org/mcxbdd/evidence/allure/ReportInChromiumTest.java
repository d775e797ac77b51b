package org.mcxbdd.evidence.allure;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.stringContainsInOrder;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Browser;
import org.mcxbdd.testing.Packets;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Recording;
import org.mcxbdd.testing.Records;

class ReportInChromiumTest {
    private static final String SCRIPT = "<script>document.title='owned'</script>";

    @TempDir
    static Path directory;

    private static Browser browser;

    @BeforeAll
    static void writeAReportAndStartChromium() throws IOException {
        browser = new Browser(directory.resolve("profile"));
        List<ScenarioRecord> records = new ArrayList<>(Records.all());
        records.add(Records.passed(Records.info("5.3.4", Service.MCPTT, "Fourth")));
        records.add(hostileEverywhere());
        Packs.write(directory.resolve("pack"), records, "client.name=http://x\"><img src=x>");
    }

    /** Allure shows a reason as markup, and a step's name with links. */
    private static ScenarioRecord hostileEverywhere() {
        String text = Records.HOSTILE;
        return new Recording(new ScenarioInfo("own", null, null, "Z" + text, text, "Own " + text, text, List.of(text)))
                .user(text, text)
                .note(text)
                .sip(Direction.FROM_UE, Packets.request("INFO", "Subject: " + text + "\r\n", Bytes.EMPTY), text)
                .table(List.of(List.of("element", "value"), List.of(text, text)))
                .because(text)
                .step("Then", text, "http://x/" + text, Verdict.FAIL)
                .record(Verdict.FAIL, text);
    }

    @AfterAll
    static void endChromium() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void openTheSuites() throws IOException {
        browser.open(directory.resolve("pack/allure-report.html"));
        // Allure throws if its first page is left while a box is still loading.
        browser.await("document.querySelectorAll('.widget__title').length == 6");
        browser.click(".side-nav__link", "Suites");
    }

    /** A script that the page's policy blocks is logged, so this also fails where only the policy saved us. */
    @AfterEach
    void thePageAskedForNothingOutsideItselfAndNothingWentWrong() throws IOException {
        List<String> requests = browser.events("Network.requestWillBeSent").stream()
                .map(event -> event.at("/request/url").textValue())
                .filter(url -> !url.startsWith("data:"))
                .toList();

        assertEquals(
                List.of(directory.resolve("pack/allure-report.html").toUri().toString()), requests);
        assertEquals(List.of(), browser.events("Runtime.exceptionThrown"));
        assertEquals(List.of(), browser.events("Log.entryAdded"));
        assertEquals("mcx-bdd: http://x\"><img src=x>", browser.evaluate("document.title"));
        assertEquals("0", browser.evaluate("document.querySelectorAll('body img, #content script').length"));
    }

    @Test
    void aFailedScenarioOpensWithItsDiagramAndItsFinding() throws IOException {
        browser.click(".node__title", "5.3.36 Functional");
        browser.click(".node__expanded .node__title", "MCPTT");
        browser.click(".node__name", "MCPTT client: Functional alias subscription");

        assertEquals("✗ SUBSCRIBE, Expires 3600", shown(".mcx-sequence .mcx-failing > text"));
        assertThat(
                shown(".description__text .mcx-error"),
                stringContainsInOrder("Expires", "4294967295", "3600", "Table 5.3.36.4-1"));
        assertThat(shown(".description__text"), containsString("Shows that the client follows procedure 5.3.36."));
        assertThat(shown("#mcx-banner"), containsString("The radio is simulated"));

        browser.click(".step_expanded .attachment-row", "Rules: 2 errors, 1 waived, 1 not checked, 1 held");
        assertThat(shown(".attachment .mcx-held"), stringContainsInOrder("held", "Event", "presence", "presence"));
        browser.click(".step_expanded .attachment-row", "UE → server: SUBSCRIBE");
        assertThat(shown(".attachment__text"), allOf(containsString("41000 → 127"), containsString("Expires: 3600")));
    }

    @Test
    void clausesStandInTheirNaturalOrder() throws IOException {
        assertThat(shown(".tree__content"), stringContainsInOrder("5.3.3 ", "5.3.4 ", "5.3.34 ", "5.3.36 ", "5.3A.9 "));
    }

    @Test
    void markupAndEscapesFromAClientStayText() throws IOException {
        browser.click(".node__name", "Withdrawn alias subscription");
        assertThat(shown(".description__text .mcx-error"), allOf(containsString(SCRIPT), containsString("\\u001b[2J")));
        assertThat(shown(".mcx-sequence .mcx-failing > text"), containsString(SCRIPT));
        browser.click(".attachment-row", "Rules: 2 errors");
        assertThat(shown(".attachment .mcx-error"), containsString(SCRIPT));
        browser.click(".attachment-row", "UE → server: SUBSCRIBE");
        assertThat(shown(".attachment__text"), containsString(SCRIPT));

        browser.click(".node__name", "Own <script>");
        browser.await("document.querySelector('.fullname__body')?.textContent.startsWith('own,')");
        assertThat(shown(".status-details__message"), containsString("‹script›document.title='owned'‹/script›"));
        assertThat(shown(".mcx-sequence .mcx-failing > text"), containsString(SCRIPT));
    }

    /** The text of the first such element, once it is visible. */
    private static String shown(String selector) throws IOException {
        String element = "document.querySelector('" + selector + "')";
        return browser.await(element + "?.getBoundingClientRect().height > 0 && " + element + ".textContent");
    }
}
