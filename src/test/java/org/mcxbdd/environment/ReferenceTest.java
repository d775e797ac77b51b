package org.mcxbdd.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.driver.Action;
import org.mcxbdd.driver.Drivers;
import org.mcxbdd.driver.Question;
import org.mcxbdd.input.Shipped;

/** Keeps the JSON Schema, the examples and the pages in docs/ in step with the code. */
class ReferenceTest extends EnvironmentBench {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(SchemaOfKeys.text(), InputFormat.JSON);

    static Stream<String> examples() {
        return Shipped.list("environments").stream().filter(path -> path.endsWith(".yaml"));
    }

    /** A file that is out of date is written to target/, as it should be. */
    private static void assertCurrent(String path, String expected) throws IOException {
        Path fresh =
                Files.createDirectories(Path.of("target")).resolve(Path.of(path).getFileName());
        if (!expected.equals(Files.readString(Path.of(path)))) {
            Files.writeString(fresh, expected);
            throw new AssertionError(path + " is out of date. Replace it with " + fresh);
        }
    }

    /** Checks the rows of each table that is known by its first line. */
    private static void assertTables(String path, Map<String, Stream<String>> rowsByHead) throws IOException {
        String page = Files.readString(Path.of(path));
        for (Map.Entry<String, Stream<String>> table : rowsByHead.entrySet()) {
            Matcher rows = Pattern.compile("(" + Pattern.quote(table.getKey()) + "\n[-|]+\n)(\\|.*\n)*+")
                    .matcher(page);
            assertEquals(1, rows.results().count(), table.getKey());
            page = rows.replaceFirst(
                    "$1" + Matcher.quoteReplacement(table.getValue().collect(Collectors.joining())));
        }
        assertCurrent(path, page);
    }

    private static String row(String... cells) {
        return Stream.of(cells).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String row(Key<?> key, Function<Key<?>, String> name) {
        String drivers = key.drivers().stream().sorted().map(Types::word).collect(Collectors.joining(", "));
        return row(
                code(name.apply(key)),
                key.meaning() + (drivers.isEmpty() ? "" : " (" + drivers + ")"),
                key.type().wanted().replaceFirst(", such as.*", "") + (key.isSecret() ? "; secret" : ""),
                key.fallback()
                        .map(text -> code(text.replace("{px_MCX_DomainName_Organization_A}", "{D}")))
                        .orElse(""));
    }

    private static String row(String id, List<String> parameters, String wording) {
        return row(
                code(id),
                parameters.stream().map(ReferenceTest::code).collect(Collectors.joining(", ")),
                wording.replaceAll("\\[ ", " [").replaceAll("[{}]", "*"));
    }

    @Test
    void theSchemaIsTheTableOfKeys() throws IOException {
        assertCurrent("environments/environment.schema.json", SchemaOfKeys.text());
    }

    @Test
    void theEnvironmentPageListsEveryKey() throws IOException {
        Stream<Key<?>> keys = Keys.ALL.stream().filter(key -> !key.path().matches("(ics|ixit)\\..*"));

        assertTables(
                "docs/environment.md",
                Map.of("| Key | Meaning | Takes | Default |", keys.map(key -> row(key, Key::path))));
    }

    @Test
    void theIcsAndIxitPageListsEveryName() throws IOException {
        assertTables(
                "docs/ics-ixit.md",
                Map.of(
                        "| Statement | True if | Default |",
                        IcsTable.KEYS.stream()
                                .map(key -> row(
                                        code(key.name()),
                                        key.meaning(),
                                        key.fallback().orElseThrow())),
                        "| Name | Meaning | Takes | Default |",
                        IxitTable.KEYS.stream().map(key -> row(key, Key::name))));
    }

    @Test
    void theUpperTesterPageListsEveryActionAndQuestion() throws IOException {
        assertTables(
                "docs/upper-tester.md",
                Map.of(
                        "| Action | Parameters | Sentence |",
                        Stream.of(Action.values()).map(one -> row(one.id(), one.parameters(), one.wording())),
                        "| Question | Parameters | Sentence |",
                        Stream.of(Question.values()).map(one -> row(one.id(), one.parameters(), one.wording()))));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aShippedEnvironmentLoadsAndFitsTheSchema(String path) throws IOException {
        Environment example = Environments.load(path, List.of());
        Drivers.check(example);

        assertNotEquals("Unnamed client", example.client().name());
        assertEquals(List.of(), SCHEMA.validate(Files.readString(Path.of(path)), InputFormat.YAML));
        assertEquals(List.of(), SCHEMA.validate(example.maskedYaml(), InputFormat.YAML));
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/environment.md", "docs/ics-ixit.md", "docs/upper-tester.md"})
    void theExamplesInTheDocsLoadAndFitTheSchema(String page) throws IOException {
        variables.putAll(Map.of("SIP_PASSWORD", "tiger42", "UPPER_TESTER_TOKEN", "t-12345"));
        List<String> examples = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();

        assertFalse(examples.isEmpty());
        for (String example : examples) {
            Drivers.check(load(example));
            assertEquals(List.of(), SCHEMA.validate(example, InputFormat.YAML));
        }
    }

    @Test
    void theSchemaAcceptsOtherSpellingsAndVariables() {
        String yaml = "{client: {services: [MCPTT]}, security: {xml: 'Yes'}, server: {sip-port: '${PORT}'}, ics: null}";

        assertEquals(List.of(), SCHEMA.validate(yaml, InputFormat.YAML));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "client: {adress: x}",
                "client: {services: [tetra]}",
                "client: {driver: {actions: {afiliate: []}}}",
                "server: {sip-port: 65536}",
                "preamble: all",
                "timers: {message: 10}",
                "ics: {pc_MCData_SDS: maybe}",
                "waivers: [{rule: x}]"
            })
    void theSchemaRejectsAWrongFile(String yaml) {
        assertFalse(SCHEMA.validate(yaml, InputFormat.YAML).isEmpty());
    }
}
