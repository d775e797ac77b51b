package org.mcxbdd.run.bench;

import org.jspecify.annotations.Nullable;
import org.mcxbdd.journal.Verdict;

/** Ends a scenario at the step that runs. A FAIL in the preamble counts as INCONC. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Verdict verdict;

    /** The reason may be left out where the step's findings say it all. */
    Stop(Verdict verdict, @Nullable String reason) {
        super(reason, null, false, false);
        this.verdict = verdict;
    }

    Verdict verdict() {
        return verdict;
    }
}
