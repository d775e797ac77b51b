package org.mcxbdd.evidence.allure;

import java.util.List;
import java.util.stream.Collectors;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioRecord;

/** The top of a scenario's page: what the feature proves, the conditions of the run, and every finding. */
final class Description {
    private Description() {}

    static String of(ScenarioRecord record, RunRecord.Setup setup) {
        StringBuilder html = new StringBuilder();
        for (String paragraph : record.info().description().strip().split("\\R\\s*\\R", -1)) {
            html.append(paragraph(paragraph.lines().map(String::strip).collect(Collectors.joining(" "))));
        }
        html.append("<p class=\"mcx-notices\"><i>")
                .append(Html.text(String.join(" ", setup.notices())))
                .append("</i></p>");
        List<RulesTable.Row> findings = record.allSteps()
                .flatMap(step -> step.checks().stream()
                        .filter(Check::finding)
                        .map(check -> new RulesTable.Row(step.label() == null ? "" : "step " + step.label(), check)))
                .toList();
        if (!findings.isEmpty()) {
            html.append("<h4>")
                    .append(Wording.count(findings.size(), "finding"))
                    .append("</h4>")
                    .append(RulesTable.of(findings));
        }
        return html.toString();
    }

    private static String paragraph(String text) {
        return text.isEmpty() ? "" : "<p>" + Html.text(text) + "</p>";
    }
}
