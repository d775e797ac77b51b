package org.mcxbdd.elements;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.mcxbdd.environment.Service;

/** Keeps docs/elements.md true. */
class ElementsPageTest {
    private static final Path PAGE = Path.of("docs/elements.md");
    private static final String GENERATED =
            "<!-- ElementsPageTest writes all that follows to target/elements.md. -->\n";

    private record Cell(String start, String kind) {}

    private record Line(String ends, String kind) {}

    @Test
    void theVocabularyIsCurrent() throws IOException {
        String page = Files.readString(PAGE);
        Map<String, List<Element>> families = new LinkedHashMap<>();
        Catalogue.all()
                .forEach(element -> families.computeIfAbsent(family(element), key -> new ArrayList<>())
                        .add(element));
        StringBuilder current = new StringBuilder(page.substring(0, page.indexOf(GENERATED)) + GENERATED);
        families.forEach((title, elements) ->
                current.append("\n### ").append(title).append("\n\n").append(table(elements)));
        Files.writeString(Files.createDirectories(Path.of("target")).resolve("elements.md"), current);

        assertEquals(current.toString(), page, "copy target/elements.md to docs/");
    }

    @Test
    void everyRowOfTheExamplesCanBeRead() throws IOException {
        List<String[]> rows = Pattern.compile("(?m)^  \\| (?!element)(\\S+) +\\| (.*?) +\\|$")
                .matcher(Files.readString(PAGE))
                .results()
                .map(row -> new String[] {row.group(1), row.group(2)})
                .toList();

        assertFalse(rows.isEmpty());
        for (String[] row : rows) {
            assertEquals(row[0], Reading.row(row[0], row[1]).element().name());
        }
    }

    private static String family(Element element) {
        if (element.access() instanceof XmlAccess xml) {
            return "`" + xml.document().id() + "`: "
                    + xml.document().type(Service.MCPTT).replace("mcptt", "SERVICE");
        }
        return switch (element.name().split("/", -1)[0]) {
            case "http" -> "HTTP requests";
            case "sdp" -> "SDP";
            case "signalling", "payload" -> "MCData messages";
            case "control" -> "Media control";
            default -> "Start line, headers and body";
        };
    }

    /** Names that differ only in their start share a line, and so do those that differ only in their end. */
    private static String table(List<Element> elements) {
        Map<Cell, List<String>> ends = new LinkedHashMap<>();
        for (Element element : elements) {
            int cut = Math.max(element.name().lastIndexOf('/'), element.name().lastIndexOf(';')) + 1;
            ends.computeIfAbsent(new Cell(element.name().substring(0, cut), kind(element)), key -> new ArrayList<>())
                    .add(element.name().substring(cut));
        }
        Map<Line, List<String>> starts = new LinkedHashMap<>();
        ends.forEach(
                (cell, names) -> starts.computeIfAbsent(new Line(code(names), cell.kind()), key -> new ArrayList<>())
                        .add(cell.start()));
        StringBuilder table = new StringBuilder("| Start | End | Value |\n|---|---|---|\n");
        starts.forEach(
                (line, names) -> table.append("| " + code(names) + " | " + line.ends() + " | " + line.kind() + " |\n"));
        return table.toString();
    }

    private static String kind(Element element) {
        boolean flag = element.meaning() == Meaning.FLAG;
        String count = switch (element.count()) {
            case ONE -> "";
            case SET -> flag ? "" : ", list";
            case SEQUENCE -> ", ordered list";
        };
        String services = element.services().size() == Service.values().length
                ? ""
                : element.services().stream().map(Service::title).collect(joining(", ", " (", ")"));
        return (flag ? "flag" : element.meaning().description().replaceFirst("^an? ", ""))
                + count
                + (element.scope() == Scope.MSRP || element.scope() == Scope.HTTP
                        ? " (" + element.scope() + ")"
                        : services);
    }

    private static String code(List<String> names) {
        return names.stream()
                .map(name -> name.isEmpty() ? "" : "`" + name + "`")
                .collect(joining(" "));
    }
}
