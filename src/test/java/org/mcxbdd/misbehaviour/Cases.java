package org.mcxbdd.misbehaviour;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;

/** Runs many scenarios side by side, since each mostly waits, and reports each as a test of its own. */
final class Cases {
    private static final ExecutorService THREADS =
            Executors.newFixedThreadPool(16, new DefaultThreadFactory("misbehaviour", true));

    private static final ExecutorService MANY_THREADS =
            Executors.newFixedThreadPool(64, new DefaultThreadFactory("misbehaviour-waiting", true));

    private final List<DynamicTest> tests = new ArrayList<>();
    private final ExecutorService threads;

    Cases() {
        this(THREADS);
    }

    private Cases(ExecutorService threads) {
        this.threads = threads;
    }

    /** For scenarios that spend seconds waiting for retransmissions. */
    static Cases ofLongWaits() {
        return new Cases(MANY_THREADS);
    }

    static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, THREADS);
    }

    /** Starts at once. */
    void add(String name, Runnable test) {
        CompletableFuture<Void> outcome = CompletableFuture.runAsync(test, threads);
        tests.add(dynamicTest(name, () -> {
            try {
                outcome.join();
            } catch (CompletionException e) {
                throw new AssertionError(name + ": " + e.getCause().getMessage(), e.getCause());
            }
        }));
    }

    List<DynamicTest> tests() {
        assertFalse(tests.isEmpty(), "no case was found");
        return tests;
    }
}
