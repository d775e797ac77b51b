package org.mcxbdd.run;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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

    static final int TURNS = 2 * Runtime.getRuntime().availableProcessors();

    private final BlockingQueue<ScenarioRecord> finished = new LinkedBlockingQueue<>(MOST);
    private final Semaphore places;
    private final Semaphore turns = new Semaphore(TURNS);
    private final Queue<Work> idle = new ConcurrentLinkedQueue<>();
    private final Supplier<Work> newWork;
    private final ExecutorService threads =
            Executors.newCachedThreadPool(new DefaultThreadFactory("mcx-scenario", true));
    private final AtomicReference<@Nullable Throwable> defect = new AtomicReference<>();

    /** Runs one scenario at a time, and calls back when it begins to wait. */
    interface Work {
        ScenarioRecord run(Plan plan, Runnable onWait);
    }

    /** Starts at once. */
    Workers(List<Plan> plans, boolean parallel, boolean withWaits, Supplier<Work> newWork) {
        this.newWork = newWork;
        this.places = new Semaphore(parallel ? (withWaits ? MOST : 2 * TURNS) : 1);
        Comparator<Plan> longestFirst =
                Comparator.comparingLong(plan -> plan instanceof Plan.Ready ready ? -ready.waits() : 0);
        threads.execute(
                () -> startInTurn(parallel ? plans.stream().sorted(longestFirst).toList() : plans));
    }

    /**
     * A scenario holds one of a few turns until it first waits. If all started at once they would share the cores: the
     * longest would begin its waits late, and on a busy machine the reference client would miss its time limits.
     */
    private void startInTurn(List<Plan> plans) {
        try {
            for (Plan plan : plans) {
                places.acquire();
                turns.acquire();
                threads.execute(() -> run(plan));
            }
        } catch (InterruptedException | RejectedExecutionException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(Plan plan) {
        AtomicBoolean holdsTurn = new AtomicBoolean(true);
        Runnable giveTurn = () -> turns.release(holdsTurn.getAndSet(false) ? 1 : 0);
        try {
            Work work = Objects.requireNonNullElseGet(idle.poll(), newWork);
            ScenarioRecord record = work.run(plan, giveTurn);
            idle.add(work);
            giveTurn.run();
            // Throws when the run was stopped, so that a scenario which was cut short gets no verdict.
            finished.put(record);
            places.release();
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
        threads.shutdownNow();
        try {
            threads.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
