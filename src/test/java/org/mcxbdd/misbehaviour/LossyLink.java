package org.mcxbdd.misbehaviour;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.mcxbdd.codec.Bytes;

/**
 * Loses a tenth of the datagrams, doubles a tenth, and lets later ones overtake a tenth. A datagram's fate follows from
 * the seed and from which one it is, and not from when it comes.
 */
final class LossyLink implements Meddler {
    private static final long DELAY_MILLIS = 100;

    private final String seed;
    private final List<String> mishaps = new CopyOnWriteArrayList<>();

    LossyLink(String seed) {
        this.seed = seed;
    }

    @Override
    public void handle(Passing passing, Consumer<Bytes> onward) {
        Bytes bytes = passing.message().bytes();
        String packet = passing.direction() + " " + passing.kind() + " " + passing.ordinal() + "." + passing.copy();
        int lot = passing.isDatagram() ? new SplittableRandom((seed + packet).hashCode()).nextInt(10) : -1;
        switch (lot) {
            case 0 -> mishaps.add("lost " + packet);
            case 1 -> {
                mishaps.add("doubled " + packet);
                onward.accept(bytes);
                onward.accept(bytes);
            }
            case 2 -> {
                mishaps.add("delayed " + packet);
                CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                        .execute(() -> onward.accept(bytes));
            }
            default -> onward.accept(bytes);
        }
    }

    List<String> mishaps() {
        return mishaps;
    }
}
