package org.mcxbdd.run.bench;

import java.time.Duration;
import org.mcxbdd.journal.Direction;

/** What steps have the cell do. None of it decides a verdict. */
public final class Coverage {
    private final Bench bench;

    Coverage(Bench bench) {
        this.bench = bench;
    }

    public void connectIfIdle(Direction firstMessage) {
        bench.server().radio().connectIfIdle(firstMessage).ifPresent(bench.log()::skip);
    }

    public void release() {
        if (!bench.server().radio().release()) {
            bench.journal().note("The UE is idle already.");
        }
    }

    public void lose(Duration time) {
        bench.server().radio().loseCoverage(time);
    }
}
