package org.mcxbdd.evidence;

import java.util.List;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.StepRecord;

/** The small part of a record that the reports of the whole run need: steps and findings, without any message. */
final class Outline {
    private Outline() {}

    static ScenarioRecord of(ScenarioRecord record) {
        return new ScenarioRecord(
                record.info(),
                record.verdict(),
                record.reason(),
                record.start(),
                record.durationMs(),
                record.waitedMs(),
                record.steps().stream().map(Outline::of).toList(),
                List.of());
    }

    private static StepRecord of(StepRecord step) {
        return new StepRecord(
                step.number(),
                step.keyword(),
                step.label(),
                step.text(),
                List.of(),
                step.location(),
                step.preamble(),
                step.verdict(),
                step.reason(),
                step.start(),
                step.durationMs(),
                step.checks().stream().filter(Check::finding).toList(),
                step.steps().stream().map(Outline::of).toList());
    }
}
