package org.mcxbdd.driver;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Threads for work that may block for ever, such as a read from a pipe. None of them keeps the JVM alive. */
final class Background {
    private static final Duration POLL = Duration.ofMillis(5);

    private Background() {}

    static ExecutorService executor(String name) {
        return Executors.newSingleThreadExecutor(new DefaultThreadFactory(name, true));
    }

    /** Does the work on a thread of its own, so that the wait for it can be interrupted. */
    static <T> CompletableFuture<T> start(String name, Callable<T> work) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        run(name, () -> complete(outcome, work));
        return outcome;
    }

    static void run(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    static <T> void complete(CompletableFuture<T> outcome, Callable<T> work) {
        try {
            outcome.complete(work.call());
        } catch (Exception | Error e) {
            outcome.completeExceptionally(e);
        }
    }

    /** Waits for the condition, and says whether it came. For cleaning up, so an interrupt does not cut it short. */
    static boolean await(BooleanSupplier condition, Duration most) {
        long start = System.nanoTime();
        boolean interrupted = false;
        while (!condition.getAsBoolean() && System.nanoTime() - start < most.toNanos()) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(POLL.toNanos());
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }
}
