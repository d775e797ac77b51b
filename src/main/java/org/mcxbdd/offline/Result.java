package org.mcxbdd.offline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.capture.Flow;
import org.mcxbdd.journal.Check;

/**
 * What came of one message.
 *
 * @param reason why it was not judged
 * @param checks those that were broken or could not be checked
 */
record Result(
        Place place,
        String summary,
        Outcome outcome,
        @Nullable String table,
        @Nullable String reason,
        List<Check> checks) {
    enum Outcome {
        PASS,
        FAIL,
        NOT_JUDGED
    }

    /**
     * Where a message is.
     *
     * @param frame in a capture
     * @param line in a text file
     */
    record Place(
            String file,
            @Nullable Long frame,
            @Nullable Long line,
            @Nullable Flow flow) {
        /** How a report of the same file refers to it. */
        String position() {
            return frame != null ? "frame " + frame : line != null ? "line " + line : "";
        }
    }

    static Result notJudged(Place place, String summary, String reason) {
        return new Result(place, summary, Outcome.NOT_JUDGED, null, reason, List.of());
    }

    List<Check> notChecked() {
        List<Check> found = new ArrayList<>(checks);
        found.removeIf(check -> check.outcome() != Check.Outcome.NOT_CHECKED);
        return found;
    }
}
