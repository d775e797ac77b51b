package org.mcxbdd.journal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of one scenario.
 *
 * @param reason why the verdict is not PASS, in a line or a few
 * @param waitedMs the time spent in the fixed waits that the procedures demand
 */
public record ScenarioRecord(
        ScenarioInfo info,
        Verdict verdict,
        @Nullable String reason,
        Instant start,
        long durationMs,
        long waitedMs,
        List<StepRecord> steps,
        List<Event> events) {

    public Stream<StepRecord> allSteps() {
        return steps.stream().flatMap(StepRecord::flattened);
    }

    /** The innermost step at which the scenario stopped. */
    public Optional<StepRecord> stoppedAt() {
        return allSteps()
                .filter(step -> step.verdict() != null && step.verdict().exitCode() != 0)
                .reduce((outer, inner) -> inner);
    }
}
