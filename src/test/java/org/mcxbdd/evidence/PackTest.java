package org.mcxbdd.evidence;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.evidence.output.Json;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Programs;
import org.mcxbdd.testing.Records;
import org.w3c.dom.Document;

class PackTest {
    @TempDir
    static Path pack;

    private static Pack.Summary summary;

    @BeforeAll
    static void writeAPackOfEveryVerdict() {
        Environment environment = Environments.load("reference", List.of("timers.scale=0.25"));
        Pack written = Pack.create(Optional.of(pack), Packs.plan(environment, Records.all()));
        written.warmUp();
        Records.all().parallelStream().forEach(written::add);
        summary = written.finish();
    }

    @Test
    void aFinishedPackHoldsItsFilesAndNothingUnfinished() throws IOException {
        List<String> names = Packs.files(pack).stream()
                .map(file -> pack.relativize(file).toString().replace('\\', '/'))
                .toList();

        assertEquals(List.of(), summary.run().problems());
        assertThat(
                names,
                hasItems(
                        "results.json",
                        "junit.xml",
                        "allure-report.html",
                        "allure-results/categories.json",
                        "test-report.pdf",
                        "SHA256SUMS",
                        "inputs/environment.yaml",
                        "inputs/features/common/5.3.3.feature",
                        "scenarios/5.3.36-mcptt/journal.json",
                        "scenarios/5.3.36-mcptt/trace.pcapng"));
        assertFalse(Files.exists(pack.resolve(".partial")));
        assertThat(Packs.reportData(pack).toString(), not(containsString("rehearsal")));
        assertTrue(Verification.of(pack, Optional.empty()).whole());
    }

    @Test
    void sha256sumAcceptsTheList() throws Exception {
        Programs.require("sha256sum");

        String output = Programs.output("sh", "-c", "cd \"$0\" && sha256sum --strict -c SHA256SUMS", pack.toString());

        assertEquals(Packs.files(pack).size() - 1, output.lines().count());
    }

    @Test
    void resultsJsonHasItsPublishedShape() throws IOException {
        JsonNode results = Packs.json(pack.resolve("results.json"));
        JsonNode scenario = results.at("/scenarios/1");
        JsonNode step = scenario.at("/steps/3");

        assertEquals(1, results.get("format").intValue());
        assertEquals(
                List.of("5.3.36-mcptt", "5.3.36", "mcptt", "FAIL"),
                texts(scenario, "id", "clause", "service", "verdict"));
        assertEquals(Records.failed().durationMs(), scenario.get("duration_ms").longValue());
        assertEquals(2000, results.at("/scenarios/0/waited_ms").intValue());
        assertEquals(
                List.of("3", "the UE sends a SIP SUBSCRIBE with:", "FAIL"), texts(step, "label", "text", "verdict"));
        assertEquals(Packs.json("""
                {"rule": "5.3.36.4-1/Expires", "severity": "error", "element": "Expires", "expected": "4294967295",
                 "actual": "3600", "source": "Table 5.3.36.4-1"}"""), step.at("/findings/0"));
        assertEquals(3, step.get("findings").size());
        assertEquals("Fixed in 4.3", step.at("/findings/2/waiver").textValue());
        assertEquals("(b)", scenario.at("/steps/0/steps/1/label").textValue());
        assertTrue(scenario.at("/steps/4/verdict").isNull());
        assertEquals(
                Records.HOSTILE,
                results.at("/scenarios/5/steps/3/findings/0/actual").textValue());
    }

    @Test
    void aJournalReadsBackAsTheRecordThatWasAdded() throws IOException {
        for (ScenarioRecord record : Records.all()) {
            assertEquals(
                    record, Json.read(pack.resolve(Layout.journal(record.info().id())), ScenarioRecord.class));
        }
    }

    @Test
    void everyReportGivesEachScenarioTheSameVerdict() throws Exception {
        Map<Verdict, List<String>> names = Map.of(
                Verdict.PASS, List.of("passed", ""),
                Verdict.FAIL, List.of("failed", "failure FAIL"),
                Verdict.INCONC, List.of("broken", "error INCONC"),
                Verdict.ERROR, List.of("broken", "error ERROR"),
                Verdict.NOT_APPLICABLE, List.of("skipped", "skipped"));
        JsonNode results = Packs.json(pack.resolve("results.json"));
        List<String> allure = List.copyOf(Packs.reportData(pack).values());
        for (int index = 0; index < Records.all().size(); index++) {
            ScenarioRecord record = Records.all().get(index);
            String outcome = "//testcase[" + (index + 1) + "]/*[not(self::system-out)]";
            JsonNode page = Packs.json(allure.stream()
                    .filter(data ->
                            data.contains("\"fullName\":\"" + record.info().id() + ","))
                    .findFirst()
                    .orElseThrow());

            assertEquals(
                    record.verdict().name(),
                    results.at("/scenarios/" + index + "/verdict").textValue());
            assertEquals(
                    names.get(record.verdict()),
                    List.of(
                            page.get("status").textValue(),
                            junit(pack, "normalize-space(concat(name(" + outcome + "), ' ', " + outcome + "/@type))")));
        }
        assertEquals("6 2 2 1", junit(pack, "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors, ' ', /*/@skipped)"));
        assertEquals(Verdict.ERROR, summary.verdict());
        assertEquals("ERROR", results.get("verdict").textValue());
        assertEquals("ERROR", junit(pack, "//property[@name='verdict']/@value"));
    }

    @Test
    void everyReportStatesTheSimulatedRadioTheScaleAndTheSelfTest() throws IOException {
        List<String> reports = List.of(
                Files.readString(pack.resolve("results.json")),
                Files.readString(pack.resolve("junit.xml")),
                Files.readString(pack.resolve("allure-report.html")),
                Files.readString(pack.resolve("allure-results/environment.properties")),
                ConsoleReport.conclusion(summary),
                Verification.of(pack, Optional.empty()).text());
        for (String report : reports) {
            for (String notice : List.of("radio is simulated and informative", "timers.scale is 0.25", "Self-test")) {
                assertTrue(report.contains(notice), notice + " is missing from report " + reports.indexOf(report));
            }
        }
    }

    @Test
    void theReferenceClientIsASelfTestInItsOwnProcessToo() {
        Secrets none = new Secrets(Set.of());

        assertTrue(Setups.of(Environments.load("http", List.of()), none).selfTest());
        assertFalse(Setups.of(Environments.load("http", List.of("client.name=Ours")), none)
                .selfTest());
    }

    @Test
    void whatAClientSentStaysTextInJunitXml() throws Exception {
        assertThat(junit(pack, "//testcase[6]/failure"), containsString("<script>document.title='owned'</script>"));
        assertThat(junit(pack, "//testcase[6]/failure"), containsString("\\u001b[2J"));
        assertEquals("0", junit(pack, "count(//script)"));
    }

    static String junit(Path directory, String expression) throws Exception {
        Document xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(directory.resolve("junit.xml").toFile());
        return XPathFactory.newDefaultInstance().newXPath().evaluate(expression, xml);
    }

    private static List<String> texts(JsonNode node, String... fields) {
        return List.of(fields).stream()
                .map(field -> node.get(field).textValue())
                .toList();
    }
}
