package org.mcxbdd.evidence.pdf;

import java.util.ArrayList;
import java.util.List;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Verdict;

/** The section that gives every finding, and the reason for each verdict of FAIL, INCONC or ERROR. */
final class Findings {
    /** A client can send a value that would fill a hundred pages. */
    private static final int LONGEST_VALUE = 600;

    private static final int LINES_OF_A_REASON = 20;

    /** A finding, with the step that made it and the steps that called that one. */
    private record Found(String callers, StepRecord step, Check check) {}

    private Findings() {}

    static void write(Iterable<ScenarioRecord> scenarios, Results results, Pages pages) {
        pages.section("5 Findings");
        if (results.tally().equals(Results.Tally.NONE)
                && results.scenarios().stream().noneMatch(result -> needsReason(result.verdict()))) {
            pages.paragraph(Text.of("None."));
            return;
        }
        pages.paragraph(Text.of("An error fails its step unless it is waived. A warning decides no verdict. "
                + "A character that cannot be printed is shown by its code, as in \\u001b. "
                + "A value that ends in … is cut short here and whole in results.json."));
        for (ScenarioRecord scenario : scenarios) {
            List<Found> findings = new ArrayList<>();
            collect("", scenario.steps(), findings);
            if (!findings.isEmpty() || needsReason(scenario.verdict())) {
                describe(scenario, findings, pages);
            }
        }
    }

    private static boolean needsReason(Verdict verdict) {
        return verdict.exitCode() != 0;
    }

    private static void collect(String callers, List<StepRecord> steps, List<Found> findings) {
        for (StepRecord step : steps) {
            step.checks().stream()
                    .filter(Check::finding)
                    .forEach(check -> findings.add(new Found(callers, step, check)));
            collect((callers.isEmpty() ? "in: " : callers + " > ") + step.title(), step.steps(), findings);
        }
    }

    private static void describe(ScenarioRecord scenario, List<Found> findings, Pages pages) {
        pages.subsection(scenario.info().id() + ": " + scenario.verdict());
        Text about = Text.of(scenario.info().name())
                .then(Style.SMALL, scenario.info().location());
        if (scenario.reason() != null) {
            for (String line : scenario.reason().split("\n", LINES_OF_A_REASON)) {
                about = about.then(Style.BODY, cut(line));
            }
        }
        pages.paragraph(about);
        if (findings.isEmpty()) {
            return;
        }
        try (Pages.Table table =
                pages.table(22, 25, 21, 21, 12).headed("Step", "Element and rule", "Expected", "Actual", "Severity")) {
            for (Found found : findings) {
                Check check = found.check();
                table.row(
                        Text.of(found.step().title()).then(Style.SMALL, found.callers()),
                        Text.of(cut(check.element()))
                                .then(Style.SMALL, cut(check.rule()))
                                .then(Style.SMALL, check.source()),
                        value(check.expected()),
                        check.waiver() == null
                                ? value(check.actual())
                                : value(check.actual()).then(Style.SMALL, "Waived: " + check.waiver()),
                        severity(check));
            }
        }
    }

    private static Text value(String value) {
        return value.isEmpty() ? Text.of(Style.SMALL, "(empty)") : Text.of(cut(value));
    }

    private static String cut(String value) {
        return Printable.cut(value, LONGEST_VALUE);
    }

    private static Text severity(Check check) {
        String severity = check.severity() == Check.Severity.ERROR ? "error" : "warning";
        if (check.waiver() != null) {
            return Text.of(severity + ",").then(Style.DOUBTFUL, "waived");
        }
        return Text.of(check.fails() ? Style.BAD : Style.BODY, severity);
    }
}
