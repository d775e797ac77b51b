package org.mcxbdd.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;

/** A failure as plain text. Only its first line starts at the margin, so a client cannot forge a verdict's line. */
final class FailureText {
    private static final int LOCATION_COLUMN = 62;
    private static final int WIDEST_COLUMN = 48;
    private static final int LONGEST_VALUE = 300;
    private static final int MOST_LINES = 40;

    private FailureText() {}

    static String of(ScenarioRecord record) {
        Optional<StepRecord> stop = record.stoppedAt();
        String head = record.verdict() + "  " + Wording.subject(record.info())
                + stop.map(step -> ", " + step.title()).orElse("");
        List<String> lines = new ArrayList<>();
        lines.add(located(
                head, stop.map(StepRecord::location).orElse(record.info().location())));
        findings(Wording.findingsAtStop(record)).lines().forEach(lines::add);
        Wording.reason(record).ifPresent(reason -> lines.addAll(indented(reason)));
        stop.ifPresent(inner -> record.allSteps()
                .filter(outer -> outer.number() != inner.number()
                        && outer.flattened().anyMatch(step -> step.number() == inner.number()))
                .forEach(outer -> lines.add(located("  within \"" + outer.title() + "\"", outer.location()))));
        lines.add("  in " + Printable.of(Wording.title(record.info())));
        return String.join("\n", lines);
    }

    static String findings(List<Check> checks) {
        List<List<String>> rows =
                checks.stream().filter(Check::finding).map(FailureText::row).toList();
        int[] widths = IntStream.range(0, 3)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .filter(width -> width <= WIDEST_COLUMN)
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> "  " + padded(row.get(0), widths[0]) + padded(row.get(1), widths[1])
                        + padded(row.get(2), widths[2]) + row.get(3))
                .collect(Collectors.joining("\n"));
    }

    private static List<String> row(Check check) {
        // A waiver needs the rule's id, so it is shown wherever table and element do not spell it.
        boolean spelt = ("Table " + check.rule()).equals(check.source() + "/" + check.element());
        String remark = check.fails()
                ? ""
                : "  (" + Wording.result(check) + (check.waiver() == null ? "" : ": " + check.waiver()) + ")";
        String actual = Printable.cut(check.actual(), LONGEST_VALUE);
        return List.of(
                Printable.cut(check.element(), LONGEST_VALUE),
                "expected " + Printable.cut(check.expected(), LONGEST_VALUE),
                actual.equals("not present") ? actual : "got " + actual,
                Printable.of(check.source() + (spelt ? "" : " [" + check.rule() + "]") + remark));
    }

    private static List<String> indented(String text) {
        return text.lines()
                .limit(MOST_LINES)
                .map(line -> "  " + Printable.cut(line, 4 * LONGEST_VALUE))
                .toList();
    }

    private static String located(String text, String location) {
        return padded(Printable.of(text), LOCATION_COLUMN) + Printable.of(location);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()) + 2);
    }
}
