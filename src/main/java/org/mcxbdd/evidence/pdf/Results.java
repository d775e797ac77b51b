package org.mcxbdd.evidence.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcxbdd.environment.Waiver;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;

/** The little of each scenario that the first sections need, so that no journal stays in memory. */
record Results(List<Result> scenarios, Map<Waiver, Integer> waived) {
    /** One scenario. The remark says where it stopped, or why it does not apply. */
    record Result(ScenarioInfo info, Verdict verdict, String remark, Tally tally) {}

    /** How many findings there are of each kind. A waived finding counts as neither error nor warning. */
    record Tally(int errors, int warnings, int waived) {
        static final Tally NONE = new Tally(0, 0, 0);

        static Tally of(Check finding) {
            if (finding.waiver() != null) {
                return new Tally(0, 0, 1);
            }
            return finding.fails() ? new Tally(1, 0, 0) : new Tally(0, 1, 0);
        }

        Tally plus(Tally other) {
            return new Tally(errors + other.errors, warnings + other.warnings, waived + other.waived);
        }

        /** Such as {@code 2 errors, 1 waived}; empty for none. */
        String text() {
            List<String> parts = new ArrayList<>();
            if (errors > 0) {
                parts.add(errors + (errors == 1 ? " error" : " errors"));
            }
            if (warnings > 0) {
                parts.add(warnings + (warnings == 1 ? " warning" : " warnings"));
            }
            if (waived > 0) {
                parts.add(waived + " waived");
            }
            return String.join(", ", parts);
        }
    }

    static Results of(Iterable<ScenarioRecord> records, List<Waiver> waivers) {
        List<Result> scenarios = new ArrayList<>();
        Map<Waiver, Integer> waived = new HashMap<>();
        for (ScenarioRecord scenario : records) {
            List<Check> findings = scenario.allSteps()
                    .flatMap(step -> step.checks().stream())
                    .filter(Check::finding)
                    .toList();
            findings.stream()
                    .filter(finding -> finding.waiver() != null)
                    .flatMap(finding -> waivers.stream()
                            .filter(waiver -> waiver.covers(finding.rule()))
                            .limit(1))
                    .forEach(waiver -> waived.merge(waiver, 1, Integer::sum));
            Tally tally = findings.stream().map(Tally::of).reduce(Tally.NONE, Tally::plus);
            scenarios.add(new Result(scenario.info(), scenario.verdict(), remark(scenario), tally));
        }
        return new Results(scenarios, waived);
    }

    long count(Verdict verdict) {
        return scenarios.stream().filter(result -> result.verdict() == verdict).count();
    }

    Tally tally() {
        return scenarios.stream().map(Result::tally).reduce(Tally.NONE, Tally::plus);
    }

    private static String remark(ScenarioRecord scenario) {
        if (scenario.verdict() == Verdict.NOT_APPLICABLE && scenario.reason() != null) {
            return scenario.reason();
        }
        return scenario.stoppedAt()
                .map(step -> "Stopped at \"" + step.title() + "\"")
                .orElse("");
    }
}
