package org.mcxbdd.journal;

import java.time.Instant;

/**
 * An entry in its place in the journal.
 *
 * @param number its index in the journal
 * @param step the {@link StepRecord#number()} of the step that dealt with it, or else of the one that was running;
 *     {@link #NO_STEP} after the last
 */
public record Event(int number, Instant time, int step, Entry entry) {
    public static final int NO_STEP = -1;
}
