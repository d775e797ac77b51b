package org.mcxbdd.run.script;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.elements.Element;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.Check;

/** The data table of a message step, or of a procedure call: what the message holds beyond its default table. */
public record Contents(List<Line> rows) {
    public static final Contents NONE = new Contents(List.of());

    private static final List<String> COLUMNS = List.of("step", "element", "value", "only for", "table", "severity");

    /**
     * One row.
     *
     * @param step on a call, the label of the step that the row changes
     * @param onlyFor empty for every service
     * @param table the number of the specification's table that the row restates; may be empty
     */
    public record Line(
            String step, String element, String value, Set<Service> onlyFor, String table, Check.Severity severity) {}

    /** Reads a table whose first row names the columns. */
    public static Contents parse(List<List<String>> cells, boolean ofCall) {
        if (cells.isEmpty()) {
            return NONE;
        }
        List<String> header =
                cells.get(0).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        List<String> allowed = COLUMNS.subList(ofCall ? 0 : 1, COLUMNS.size());
        List<String> needed = COLUMNS.subList(ofCall ? 0 : 1, 3);
        if (!header.containsAll(needed)) {
            throw new InputException("the table's first row must name the columns " + String.join(", ", needed));
        }
        for (String column : header) {
            if (!allowed.contains(column) || Collections.frequency(header, column) > 1) {
                throw new InputException("the table's column \"" + column
                        + "\" is unknown or repeated. The columns are: " + String.join(", ", allowed));
            }
        }
        return new Contents(cells.stream()
                .skip(1)
                .map(row -> line(column -> header.contains(column) ? row.get(header.indexOf(column)) : ""))
                .toList());
    }

    private static Line line(UnaryOperator<String> cell) {
        Set<Service> services = EnumSet.noneOf(Service.class);
        for (String name : cell.apply("only for").split("\\s*,\\s*|\\s+(?:and|or)\\s+", -1)) {
            if (!name.isEmpty()) {
                services.add(Script.service(name));
            }
        }
        Check.Severity severity = switch (cell.apply("severity").toLowerCase(Locale.ROOT)) {
            case "", "error" -> Check.Severity.ERROR;
            case "warning" -> Check.Severity.WARNING;
            default ->
                throw new InputException(
                        "the severity \"" + cell.apply("severity") + "\" is neither error nor warning");
        };
        return new Line(
                cell.apply("step"),
                cell.apply("element"),
                cell.apply("value"),
                services,
                cell.apply("table"),
                severity);
    }

    Contents only(Predicate<Line> wanted) {
        return new Contents(rows.stream().filter(wanted).toList());
    }

    Contents forService(Service service) {
        return only(row -> row.onlyFor().isEmpty() || row.onlyFor().contains(service));
    }

    /** A caller's rows replace those on the same element; the value {@code default} only takes them away. */
    Contents changedBy(Contents changes) {
        Set<String> changed = changes.rows.stream().map(Contents::canonical).collect(Collectors.toSet());
        return new Contents(Stream.concat(
                        rows.stream().filter(row -> !changed.contains(canonical(row))),
                        changes.rows.stream().filter(row -> !row.value().equals("default")))
                .toList());
    }

    private static String canonical(Line row) {
        return Element.named(row.element()).name();
    }

    /** The table for one service, with the columns that say something. */
    List<List<String>> cells() {
        boolean warns = rows.stream().anyMatch(row -> row.severity() == Check.Severity.WARNING);
        boolean cites = rows.stream().anyMatch(row -> !row.table().isEmpty());
        int width = warns ? 4 : cites ? 3 : 2;
        return Stream.concat(
                        Stream.of(List.of("element", "value", "table", "severity")),
                        rows.stream()
                                .map(row -> List.of(
                                        row.element(),
                                        row.value(),
                                        row.table(),
                                        row.severity().name().toLowerCase(Locale.ROOT))))
                .map(row -> row.subList(0, width))
                .toList();
    }
}
