package org.mcxbdd.journal;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One step as it ran.
 *
 * @param number unique within the scenario, nested steps included
 * @param label the row of the specification's table, such as {@code 2a1}
 * @param text without keyword and label
 * @param location {@code file:line}
 * @param verdict null when an earlier step ended the scenario; NOT_APPLICABLE when its condition did not hold
 * @param reason why the verdict is not PASS, where the findings do not say it
 * @param start null when the step did not run
 * @param steps those of the procedure or state that this step calls
 */
public record StepRecord(
        int number,
        String keyword,
        @Nullable String label,
        String text,
        List<List<String>> table,
        String location,
        boolean preamble,
        @Nullable Verdict verdict,
        @Nullable String reason,
        @Nullable Instant start,
        long durationMs,
        List<Check> checks,
        List<StepRecord> steps) {

    /** This step and then all that are nested in it, in the order in which they run. */
    public Stream<StepRecord> flattened() {
        return Stream.concat(Stream.of(this), steps.stream().flatMap(StepRecord::flattened));
    }

    /** Such as {@code step 3: the UE sends a SIP SUBSCRIBE}. */
    public String title() {
        return (label == null ? "" : "step " + label + ": ") + text.replaceFirst(" with:$", "");
    }
}
