package org.mcxbdd.run.bench;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The steps that take time. None ends early, however the thread is woken. */
public final class Waits {
    private final Bench bench;
    private final User user;
    private final Strays strays;
    private final Runnable onWait;
    private long waitedNanos;

    Waits(Bench bench, User user, Strays strays, Runnable onWait) {
        this.bench = bench;
        this.user = user;
        this.strays = strays;
        this.onWait = onWait;
    }

    /** A wait of the specification, during which the UE must send nothing of its own accord. */
    public void fixed(Duration time) {
        pause(scaled(time), () -> false);
        // A client that acts by itself may be ahead of the steps; what none of them takes is refused at the end.
        if (!bench.actsByItself()) {
            strays.refuseUnprompted();
        }
    }

    public void forMsrpToClose(Duration most) {
        pause(scaled(most), () -> !bench.server().hasMsrpConnection());
        if (bench.server().hasMsrpConnection()) {
            bench.journal().note("The UE has not closed its MSRP connection. That decides nothing.");
        }
    }

    /** Not scaled, or the check could not fail. */
    public void forSilence(Duration time) {
        user.finishAction();
        // Without coverage the UE could not be heard.
        pause(time.plusNanos(Math.max(0, bench.server().radio().coveredFrom() - System.nanoTime())), () -> false);
        bench.checkedUe();
        strays.refuseAny();
    }

    /** The server's own delay. Not scaled, since it is what the scenario tests. */
    public void delay(Duration time) {
        pause(time, () -> false);
    }

    private void pause(Duration time, BooleanSupplier enough) {
        onWait.run();
        long start = System.nanoTime();
        bench.await(enough, start + time.toNanos());
        waitedNanos += Math.min(System.nanoTime() - start, time.toNanos());
    }

    private Duration scaled(Duration time) {
        return Duration.ofNanos(
                (long) (time.toNanos() * bench.environment().timers().scale()));
    }

    long waitedMs() {
        return TimeUnit.NANOSECONDS.toMillis(waitedNanos);
    }

    static String text(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }
}
