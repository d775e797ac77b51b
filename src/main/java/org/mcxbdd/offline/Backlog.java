package org.mcxbdd.offline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Judges messages in batches on other threads while the reading goes on, and hands the results over in their order. It
 * holds a few batches at most.
 */
final class Backlog {
    private static final int BATCH_MESSAGES = 256;
    private static final int BATCH_BYTES = 256 * 1024;
    private static final int MOST_BATCHES = 4;

    private final Consumer<Result> receiver;
    private final Deque<ForkJoinTask<List<Result>>> running = new ArrayDeque<>();
    private List<Supplier<Result>> batch = new ArrayList<>();
    private int batchBytes;
    private boolean warm;

    Backlog(Consumer<Result> receiver) {
        this.receiver = receiver;
    }

    /** {@code bytes} is the size of the message that the work holds on to. */
    void add(Supplier<Result> work, int bytes) {
        batch.add(work);
        batchBytes += bytes;
        if (batch.size() < BATCH_MESSAGES && batchBytes < BATCH_BYTES) {
            return;
        }
        // The first batch builds the rules. Two threads that initialise the same classes can block each other.
        if (!warm) {
            warm = true;
            finish();
            return;
        }
        List<Supplier<Result>> full = takeBatch();
        running.add(ForkJoinTask.adapt(() -> results(full)).fork());
        while (running.size() > MOST_BATCHES) {
            running.remove().join().forEach(receiver);
        }
    }

    void finish() {
        while (!running.isEmpty()) {
            running.remove().join().forEach(receiver);
        }
        results(takeBatch()).forEach(receiver);
    }

    private List<Supplier<Result>> takeBatch() {
        List<Supplier<Result>> taken = batch;
        batch = new ArrayList<>();
        batchBytes = 0;
        return taken;
    }

    private static List<Result> results(List<Supplier<Result>> work) {
        return work.stream().map(Supplier::get).toList();
    }
}
