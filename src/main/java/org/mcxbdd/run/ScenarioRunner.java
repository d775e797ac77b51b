package org.mcxbdd.run;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Suggestions;
import org.mcxbdd.journal.ScenarioInfo;
import org.mcxbdd.journal.ScenarioRecord;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.bench.Laboratory;
import org.mcxbdd.run.bench.StepLog;
import org.mcxbdd.run.bench.Trial;
import org.mcxbdd.run.cucumber.Definitions;
import org.mcxbdd.run.cucumber.StepRunner;
import org.mcxbdd.run.script.Library;
import org.mcxbdd.run.script.Step;

/** Turns plans into records, on one thread. */
final class ScenarioRunner {
    private static final int SUGGESTIONS = 3;

    private final Library library;
    private final Definitions definitions;
    private final Clock clock;
    private final StepRunner steps;

    ScenarioRunner(Library library, Definitions definitions, Clock clock) {
        this.library = library;
        this.definitions = definitions;
        this.clock = clock;
        this.steps = new StepRunner(definitions);
    }

    /** The record of a scenario that will not run, because it is excluded or has a mistake in it. */
    Optional<ScenarioRecord> refusal(Plan plan) {
        ScenarioInfo info = plan.scenario().info();
        if (plan instanceof Plan.Ready ready) {
            List<Step> leaves = ready.script().leaves();
            StepLog log = new StepLog(ready.script().steps(), clock);
            List<String> reasons = new ArrayList<>();
            steps.unbound(info, leaves).forEach((index, text) -> {
                Step step = leaves.get(index);
                reasons.add(step.location() + ": " + text.orElseGet(() -> undefined(step)));
                log.reject(index, reasons.get(reasons.size() - 1));
            });
            return reasons.isEmpty()
                    ? Optional.empty()
                    : Optional.of(unrun(info, Verdict.ERROR, String.join("\n", reasons), log));
        }
        StepLog log = new StepLog(plan.scenario().steps(), clock);
        if (plan instanceof Plan.Faulty faulty) {
            log.reject(faulty.index(), faulty.reason());
            return Optional.of(unrun(info, Verdict.ERROR, faulty.reason(), log));
        }
        return Optional.of(unrun(info, Verdict.NOT_APPLICABLE, ((Plan.Excluded) plan).reason(), log));
    }

    private String undefined(Step step) {
        List<String> known = Stream.concat(library.phrases().stream(), definitions.patterns().stream())
                .toList();
        return "no step reads \"" + step.text() + "\". The nearest are:"
                + Suggestions.nearest(step.text(), known, SUGGESTIONS).stream()
                        .map(phrase -> "\n  " + phrase)
                        .collect(Collectors.joining());
    }

    private ScenarioRecord unrun(ScenarioInfo info, Verdict verdict, String reason, StepLog log) {
        return new ScenarioRecord(info, verdict, reason, clock.instant(), 0, 0, log.records(), List.of());
    }

    /** {@code onListening} gets the server's address once its ports are open. */
    ScenarioRecord run(Plan plan, Laboratory laboratory, Consumer<String> onListening, Runnable onWait) {
        try {
            return refusal(plan).orElseGet(() -> run((Plan.Ready) plan, laboratory, onListening, onWait));
        } catch (RuntimeException | LinkageError e) {
            String reason = e instanceof InputException
                    ? String.valueOf(e.getMessage())
                    : "The scenario could not be run: " + e;
            return unrun(
                    plan.scenario().info(),
                    Verdict.ERROR,
                    reason,
                    new StepLog(plan.scenario().steps(), clock));
        }
    }

    private ScenarioRecord run(Plan.Ready plan, Laboratory laboratory, Consumer<String> onListening, Runnable onWait) {
        ScenarioInfo info = plan.scenario().info();
        Instant start = clock.instant();
        StepLog log = new StepLog(plan.script().steps(), clock);
        Trial trial = new Trial(laboratory, plan.script(), log, plan.switchOnParameters(), onWait);
        try {
            onListening.accept(trial.serverAddress());
            steps.run(info, plan.script().leaves(), trial);
        } catch (RuntimeException | LinkageError e) {
            trial.hookFailed(e);
        }
        Trial.Outcome outcome = trial.finish();
        return new ScenarioRecord(
                info,
                outcome.verdict(),
                outcome.reason(),
                start,
                Duration.between(start, clock.instant()).toMillis(),
                outcome.waitedMs(),
                log.records(),
                outcome.events());
    }
}
