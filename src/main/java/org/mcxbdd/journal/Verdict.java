package org.mcxbdd.journal;

import java.util.Collection;
import java.util.Comparator;

/** The outcome of a scenario or a step, from the least to the most grave. */
public enum Verdict {
    NOT_APPLICABLE(0),
    PASS(0),
    INCONC(3),
    FAIL(1),
    ERROR(2);

    private final int exitCode;

    Verdict(int exitCode) {
        this.exitCode = exitCode;
    }

    public int exitCode() {
        return exitCode;
    }

    /** The verdict of a run: the gravest of its scenarios, and ERROR when none of them ran. */
    public static Verdict ofRun(Collection<Verdict> scenarios) {
        return scenarios.stream()
                .filter(verdict -> verdict != NOT_APPLICABLE)
                .max(Comparator.naturalOrder())
                .orElse(ERROR);
    }
}
