package org.mcxbdd.evidence;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.RunRecord;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;
import org.mcxbdd.journal.Verdict;

/** The shape of results.json. Other programs read it, so a name, once released, stays. */
record Results(
        int format,
        Verdict verdict,
        boolean complete,
        String id,
        Instant start,
        Instant end,
        String toolVersion,
        String client,
        boolean selfTest,
        double timersScale,
        List<String> notices,
        List<Scenario> scenarios,
        List<String> notRun,
        List<String> notSelected) {

    record Scenario(
            String id,
            @Nullable String clause,
            @Nullable String service,
            String name,
            String location,
            Verdict verdict,
            @Nullable String reason,
            Instant start,
            long durationMs,
            long waitedMs,
            List<Step> steps) {}

    record Step(
            @Nullable String label,
            String keyword,
            String text,
            String location,
            boolean preamble,
            @Nullable Verdict verdict,
            @Nullable String reason,
            long durationMs,
            List<Finding> findings,
            List<Step> steps) {}

    static Results of(RunRecord run, List<ScenarioRecord> scenarios) {
        return new Results(
                Layout.FORMAT,
                run.verdict(),
                run.complete(),
                run.id(),
                run.start(),
                run.end(),
                run.setup().toolVersion(),
                run.setup().client(),
                run.setup().selfTest(),
                run.setup().scale(),
                run.notices(),
                scenarios.stream().map(Results::scenario).toList(),
                run.notRun().stream().map(ScenarioInfo::id).toList(),
                run.notSelected().stream().map(ScenarioInfo::id).toList());
    }

    private static Scenario scenario(ScenarioRecord record) {
        ScenarioInfo info = record.info();
        return new Scenario(
                info.id(),
                info.clause(),
                info.service() == null ? null : info.service().id(),
                info.name(),
                info.location(),
                record.verdict(),
                record.reason(),
                record.start(),
                record.durationMs(),
                record.waitedMs(),
                record.steps().stream().map(Results::step).toList());
    }

    private static Step step(StepRecord step) {
        return new Step(
                step.label(),
                step.keyword().strip(),
                step.text(),
                step.location(),
                step.preamble(),
                step.verdict(),
                step.reason(),
                step.durationMs(),
                step.checks().stream().filter(Check::finding).map(Finding::of).toList(),
                step.steps().stream().map(Results::step).toList());
    }
}
