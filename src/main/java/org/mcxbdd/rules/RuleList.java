package org.mcxbdd.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The rules as lines for a terminal or as a page of the manual. */
public final class RuleList {
    private RuleList() {}

    public static List<String> text(List<Rule> rules) {
        List<String> lines = new ArrayList<>();
        byTable(rules).forEach(rows -> {
            int idWidth =
                    rows.stream().mapToInt(rule -> rule.id().length()).max().orElse(0);
            lines.add(heading(rows));
            rows.forEach(rule -> lines.add("  " + StringUtils.rightPad(rule.id(), idWidth) + "  "
                    + StringUtils.rightPad(severity(rule), "warning".length()) + "  " + rule.expected()
                    + "  |  " + condition(rule) + "  |  " + rule.source()));
            lines.add("");
        });
        lines.add(count(rules) + ".");
        return lines;
    }

    public static List<String> markdown(List<Rule> rules) {
        List<String> lines = new ArrayList<>(List.of(
                "# Rules",
                "",
                "Written by `mcx-bdd rules --markdown`. There are " + count(rules) + ".",
                "Rows that say what one element must hold under different conditions share an id, which is what a waiver names.",
                "A feature's own rows come on top, and replace the default rules on their element.",
                "[Rule sources](rule-sources.md) says how severity follows the source. Where an MCVideo message is about a",
                "functional alias, the rules on the form of its body are warnings. So, under `preamble: register`, is every rule of",
                "Table 5.5.2.13-1 that is not on an identity."));
        byTable(rules).forEach(rows -> {
            lines.addAll(List.of("", "## " + heading(rows), ""));
            lines.addAll(List.of("| Id | Severity | Expected | Condition | Source |", "|---|---|---|---|---|"));
            rows.forEach(rule -> lines.add("| `" + rule.id() + "` | " + severity(rule) + " | " + rule.expected() + " | "
                    + condition(rule) + " | " + rule.source() + " |"));
        });
        return lines;
    }

    private static Collection<List<Rule>> byTable(List<Rule> rules) {
        return rules.stream()
                .collect(Collectors.groupingBy(rule -> rule.table().title(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static String heading(List<Rule> rows) {
        Table table = rows.get(0).table();
        return table.title() + " (" + table.citation() + ")";
    }

    private static String count(List<Rule> rules) {
        long ids = rules.stream().map(Rule::id).distinct().count();
        return rules.size() + (rules.size() == 1 ? " rule" : " rules") + " under " + ids + (ids == 1 ? " id" : " ids");
    }

    private static String severity(Rule rule) {
        return rule.severity().name().toLowerCase(Locale.ROOT);
    }

    private static String condition(Rule rule) {
        return rule.condition().isEmpty() ? "always" : rule.condition();
    }
}
