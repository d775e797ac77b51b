package org.mcxbdd.evidence.allure;

import java.util.Comparator;
import java.util.List;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.Check;

/** Checks as an HTML table, the gravest first. */
final class RulesTable {
    /** For an attachment that is opened by itself, or by a viewer without our style sheet. */
    static final String PAGE_HEAD = "<!DOCTYPE html><meta charset=\"utf-8\"><style>.mcx-rules{border-collapse:collapse;"
            + "font:12px sans-serif}.mcx-rules td,.mcx-rules th{border:1px solid #ddd;padding:3px 6px;text-align:left}"
            + ".mcx-rules small{display:block}.mcx-error{background:#fde7e3}</style>";

    static final List<String> ORDER = List.of("error", "warning", "waived", "not checked", "held");
    private static final int LONGEST_VALUE = 2000;

    /** A check, with the step that made it where that is not plain. */
    record Row(String step, Check check) {}

    private RulesTable() {}

    static String of(List<Row> rows) {
        StringBuilder html = new StringBuilder("<table class=\"mcx-rules\"><tr><th>Result</th><th>Element and rule</th>"
                + "<th>Expected</th><th>Actual</th><th>Source</th></tr>");
        rows.stream()
                .sorted(Comparator.comparing(row -> ORDER.indexOf(Wording.result(row.check))))
                .forEach(row -> append(html, row.step, row.check));
        return html.append("</table>").toString();
    }

    private static void append(StringBuilder html, String step, Check check) {
        String result = Wording.result(check);
        html.append("\n<tr class=\"mcx-").append(result.replace(' ', '-')).append("\">");
        cell(html, result, step);
        cell(html, check.element(), check.rule());
        cell(html, check.expected(), "");
        cell(html, check.actual(), check.waiver() == null ? "" : "Waived: " + check.waiver());
        cell(html, check.source(), "");
        html.append("</tr>");
    }

    private static void cell(StringBuilder html, String text, String below) {
        html.append("<td>").append(Html.text(Printable.cut(text, LONGEST_VALUE)));
        if (!below.isEmpty()) {
            html.append("<small>").append(Html.text(below)).append("</small>");
        }
        html.append("</td>");
    }
}
