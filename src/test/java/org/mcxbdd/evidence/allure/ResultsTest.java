package org.mcxbdd.evidence.allure;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Entry;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.testing.Packets;
import org.mcxbdd.testing.Packs;
import org.mcxbdd.testing.Recording;
import org.mcxbdd.testing.Records;

class ResultsTest {
    @Test
    void theHistoryIdSurvivesAnEditOfTheSteps() {
        ScenarioRecord edited = Records.passed(Records.failed().info());

        assertEquals(result(Records.failed()).historyId(), result(edited).historyId());
        assertNotEquals(
                result(Records.failed()).historyId(), result(Records.hostile()).historyId());
    }

    @Test
    void aSkippedStepSaysWhyAndAnUnreachedOneSaysSo() {
        Result.Step skipped = result(Records.passed()).steps().get(5);

        assertEquals("skipped", skipped.status());
        assertThat(skipped.name(), containsString("(Skipped, because the UE is already connected.)"));
        assertThat(result(Records.failed()).steps().get(4).name(), containsString("(Not reached.)"));
    }

    @Test
    void aMessageIsShownWithItsXmlIndentedAndItsBinaryDecoded() {
        assertThat(attachments(Records.failed()), containsString("\n  <mcptt-Params>\n"));
        assertThat(attachments(Records.passed()), containsString("SDS SIGNALLING PAYLOAD"));
    }

    @ParameterizedTest
    @CsvSource({
        "5.5.2.14-1/Event, breaks a rule",
        "procedure/missing, is missing",
        "procedure/unexpected, does not ask for",
        "procedure/status, does not ask for",
        "'', another cause"
    })
    void aFailureFallsIntoOneCategory(String rule, String category) throws IOException {
        Check[] checks = Stream.of(rule)
                .filter(id -> !id.isEmpty())
                .map(id -> new Check(id, Check.Severity.ERROR, "e", "x", "y", "s", Check.Outcome.BROKEN, null))
                .toArray(Check[]::new);
        ScenarioRecord record = new Recording(Records.failed().info())
                .step("Then", "3", "the UE sends", Verdict.FAIL, checks)
                .record(Verdict.FAIL, "why");

        List<String> matching = new ArrayList<>();
        for (JsonNode each : Packs.json(Path.of("allure-config/categories.json"))) {
            if (each.at("/matchedStatuses/0").asText().equals("failed")
                    && Pattern.compile(each.get("messageRegex").asText(), Pattern.DOTALL)
                            .matcher(result(record).statusDetails().message())
                            .matches()) {
                matching.add(each.get("name").asText());
            }
        }

        assertEquals(1, matching.size(), matching::toString);
        assertThat(matching.get(0), containsString(category));
    }

    @Test
    void aPassHasNoFailingArrowAndAMissingMessageIsDrawnAsMissing() {
        assertEquals(List.of(), rows(Records.passed(), Diagram.Tone.FAILING));
        assertEquals(List.of("missing: a SIP REGISTER"), rows(Records.inconclusive(), Diagram.Tone.MISSING));
        assertThat(rows(Records.passed(), Diagram.Tone.QUIET), hasItem("REGISTER"));
        assertThat(rows(Records.passed(), Diagram.Tone.PLAIN), hasItem("INVITE"));
    }

    @Test
    void aFloodIsCutShortButTheFailingMessageStays() {
        Recording flood = new Recording(Records.failed().info());
        Bytes options = Packets.request("OPTIONS", "", Bytes.EMPTY);
        for (int count = 0; count < 2000; count++) {
            flood.sip(Direction.FROM_UE, options, Entry.Role.BACKGROUND);
            if (count == 1000) {
                flood.sip(Direction.FROM_UE, Packets.request("BYE", "", Bytes.EMPTY));
            }
        }
        ScenarioRecord record = flood.step("Then", "3", "nothing", Verdict.FAIL).record(Verdict.FAIL, "why");

        List<String> attached = result(record).steps().get(0).attachments().stream()
                .map(Result.Attachment::name)
                .toList();

        assertThat(DiagramRows.of(record).size(), lessThan(410));
        assertThat(rows(record, Diagram.Tone.FAILING), hasItem("BYE"));
        assertEquals(List.of("UE → server: BYE", "1990 more packets"), attached.subList(10, attached.size()));
    }

    private static Result result(ScenarioRecord record) {
        return Results.of(record, Records.run().setup(), new Attachments(record));
    }

    private static String attachments(ScenarioRecord record) {
        Attachments attachments = new Attachments(record);
        Results.of(record, Records.run().setup(), attachments);
        return String.join("\n", attachments.texts().values());
    }

    private static List<String> rows(ScenarioRecord record, Diagram.Tone tone) {
        return DiagramRows.of(record).stream()
                .filter(row -> row.tone() == tone)
                .map(Diagram.Row::text)
                .toList();
    }
}
