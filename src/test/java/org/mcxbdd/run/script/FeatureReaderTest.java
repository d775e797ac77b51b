package org.mcxbdd.run.script;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.input.InputException;

class FeatureReaderTest {
    private static final String CLEAN = """
            @mine
            Feature: Café
              Scenario: Résumé
                Given a registered MCData client, idle on Cell 1
                When step 1: the user sends the text "déjà  vu" to user B, asking for a read report
                Then step 2: if the UE's provisional response is reliable, the UE sends a SIP MESSAGE with:
                  | element      | value      |
                  | payload/text | "déjà  vu" |
            """;

    private static FeatureFile read(String text, String charset) {
        return FeatureReader.read("my dir/f.feature", null, Bytes.of(text.getBytes(Charset.forName(charset))));
    }

    static Stream<FeatureFile> asPeopleSaveIt() {
        String curly = CLEAN.replace("\"d", "\u201Cd").replace("u\"", "u\u201D").replace("'", "\u2019");
        return Stream.of(
                read("\uFEFF" + CLEAN, "UTF-8"),
                read(CLEAN.replace("\n", "\r\n"), "UTF-16"),
                read(CLEAN, "UTF-16LE"),
                read(curly.replace("\n", "\r\n"), "windows-1252"),
                read(curly.replace(' ', '\u00A0'), "UTF-8"),
                read(CLEAN.replace("é", "e\u0301").replace("When step 1: the", "When  Step 1 :  the"), "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void aFileAsPeopleSaveItReadsLikeTheCleanOne(FeatureFile saved) {
        assertEquals(read(CLEAN, "UTF-8").scenarios(), saved.scenarios());
    }

    @Test
    void aFileInAnotherCodePageIsRefusedAndNotGarbled() {
        assertEquals(
                "my dir/f.feature:2: the file is neither valid UTF-8 nor Western text. Save it as UTF-8.",
                assertThrows(InputException.class, () -> read(CLEAN.replace("é", "тест"), "windows-1251"))
                        .getMessage());
    }

    @Test
    void aStepIsSplitIntoLabelConditionAndText() {
        Scenario scenario =
                read(CLEAN.replace("MCData", "mcDATA"), "UTF-8").scenarios().get(0);
        Step last = scenario.steps().get(2);
        assertEquals("2", last.label());
        assertEquals(new Guard(false, Condition.RELIABLE_PROVISIONAL.phrase()), last.guard());
        assertEquals("the UE sends a SIP MESSAGE with:", last.text());
        assertEquals("my dir/f.feature:6", last.location());
        assertEquals(List.of("@mine", "@mcdata"), scenario.info().tags());
        assertEquals("f-resume-mcdata", scenario.info().id());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Then step 2; Thne step 2; my dir/f.feature:6: not Gherkin: ",
                "Scenario: ; Scenaro: ; my dir/f.feature:2: the description below this line holds the step",
                "Feature: ; Feture: ; my dir/f.feature:2: not Gherkin: "
            })
    void aMisspeltKeywordIsAnErrorAndLosesNoStep(String right, String wrong, String message) {
        assertThat(
                assertThrows(InputException.class, () -> read(CLEAN.replace(right, wrong), "UTF-8"))
                        .getMessage(),
                startsWith(message));
    }

    @Test
    void scenariosOfTheSameNameGetIdsOfTheirOwn(@TempDir Path directory) throws IOException {
        Files.writeString(
                directory.resolve("f.feature"), "Feature: F\nScenario: ../a\nScenario: ../A\nScenario: ../a 2\n");
        assertEquals(
                List.of("f-..-a", "f-..-a-2", "f-..-a-2-2"),
                Library.of(List.of(directory)).scenarios().stream()
                        .map(scenario -> scenario.info().id())
                        .toList());
    }
}
