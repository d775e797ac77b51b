package org.mcxbdd.evidence.pdf;

import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.Verdict;

/** The section that lists every scenario, also those that did not run. */
final class Campaign {
    private Campaign() {}

    static void write(RunRecord run, Results results, Pages pages) {
        pages.section("4 Test campaign");
        pages.paragraph(Text.of("Source \"Specification\" is the text of TS 36.579-1. \"Test suite\" marks what "
                + "is restated from the official test suite, TS 36.579-5, and may differ from the "
                + "specification's own table. \"Own\" is a scenario that restates no clause."));
        try (Pages.Table table = pages.table(34, 13, 10.5f, 6, 17, 23)
                .headed("Scenario", "Source", "Selected", "Run", "Verdict", "Observations")) {
            for (Results.Result result : results.scenarios()) {
                Text verdict =
                        Text.of(Style.of(result.verdict()), result.verdict().name());
                row(table, result.info(), true, result.verdict() != Verdict.NOT_APPLICABLE, verdict, observed(result));
            }
            for (ScenarioInfo info : run.notRun()) {
                row(table, info, true, false, Text.of(Style.DOUBTFUL, "not run"), Text.of("The run was stopped."));
            }
            for (ScenarioInfo info : run.notSelected()) {
                row(table, info, false, false, Text.of("not selected"), Text.of(""));
            }
        }
    }

    private static void row(
            Pages.Table table, ScenarioInfo info, boolean selected, boolean ran, Text verdict, Text observations) {
        table.row(
                Text.of(Style.STRONG, info.id()).then(Style.BODY, info.name()),
                Text.of(source(info)).then(Style.SMALL, kind(info)),
                Text.of(selected ? "yes" : "no"),
                Text.of(ran ? "yes" : "no"),
                verdict,
                observations);
    }

    private static Text observed(Results.Result result) {
        String findings = result.tally().text();
        return findings.isEmpty() ? Text.of(result.remark()) : Text.of(findings).then(Style.BODY, result.remark());
    }

    /** Test cases are numbered apart from procedures, so that 5.3 alone could be either. */
    private static String kind(ScenarioInfo info) {
        if (info.tags().contains("@withdrawn")) {
            return "withdrawn";
        }
        return info.clause() != null && info.tags().contains("@test-case") ? "test case" : "";
    }

    private static String source(ScenarioInfo info) {
        if (info.tags().contains("@from-suite")) {
            return "Test suite";
        }
        return info.clause() == null ? "Own" : "Specification";
    }
}
