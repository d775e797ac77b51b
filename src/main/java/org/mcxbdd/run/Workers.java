package org.mcxbdd.run;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.journal.ScenarioRecord;

/** The threads that run scenarios. Their records come back to the one thread that writes the pack. */
final class Workers implements AutoCloseable {
    /** Most of a scenario is waiting, so many more can run than there are cores. */
    private static final int MOST = 128;

    /** How long a scenario that has not yet begun to wait holds the next one back. */
    private static final Duration HEAD_START = Duration.ofMillis(500);

    private final Queue<Plan> waiting;
    private final BlockingQueue<ScenarioRecord> finished = new LinkedBlockingQueue<>(MOST);
    private final Semaphore busy = new Semaphore(2 * Runtime.getRuntime().availableProcessors());
    private final ExecutorService threads =
            Executors.newCachedThreadPool(new DefaultThreadFactory("mcx-scenario", true));
    private final AtomicReference<@Nullable Throwable> defect = new AtomicReference<>();

    /** Runs one scenario, and calls back when it begins to wait. */
    interface Work {
        ScenarioRecord run(Plan plan, Runnable onWait);
    }

    /** Starts at once. Each thread gets a {@link Work} of its own. */
    Workers(List<Plan> plans, boolean parallel, boolean withWaits, Supplier<Work> work) {
        Comparator<Plan> longestFirst =
                Comparator.comparingLong(plan -> plan instanceof Plan.Ready ready ? -ready.waits() : 0);
        waiting = new ConcurrentLinkedQueue<>(
                parallel ? plans.stream().sorted(longestFirst).toList() : plans);
        int count = parallel ? Math.min(plans.size(), withWaits ? MOST : 2 * busy.availablePermits()) : 1;
        threads.execute(() -> startInTurn(count, work));
    }

    /** If all started at once they would share the cores, and the longest scenario would begin its waits late. */
    private void startInTurn(int count, Supplier<Work> work) {
        try {
            for (int started = 0; started < count && !waiting.isEmpty(); started++) {
                AtomicBoolean holdsTurn =
                        new AtomicBoolean(busy.tryAcquire(HEAD_START.toMillis(), TimeUnit.MILLISECONDS));
                Runnable giveTurn = () -> busy.release(holdsTurn.getAndSet(false) ? 1 : 0);
                threads.execute(() -> work(work, giveTurn));
            }
        } catch (InterruptedException | RejectedExecutionException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void work(Supplier<Work> supplier, Runnable giveTurn) {
        try {
            Work work = supplier.get();
            for (Plan plan = waiting.poll(); plan != null; plan = waiting.poll()) {
                ScenarioRecord record = work.run(plan, giveTurn);
                giveTurn.run();
                // Throws when the run was stopped, so that a scenario which was cut short gets no verdict.
                finished.put(record);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            defect.set(e);
        }
    }

    /** The next record; empty when none comes in this time. */
    Optional<ScenarioRecord> poll(Duration time) throws InterruptedException {
        Throwable failure = defect.get();
        if (failure != null) {
            throw new IllegalStateException("A scenario's thread failed", failure);
        }
        return Optional.ofNullable(finished.poll(time.toMillis(), TimeUnit.MILLISECONDS));
    }

    @Override
    public void close() {
        waiting.clear();
        threads.shutdownNow();
        try {
            threads.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
