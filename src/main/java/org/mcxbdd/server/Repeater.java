package org.mcxbdd.server;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Repeats a message at doubling intervals until it is stopped, or for 64 times T1 (RFC 3261 17). */
final class Repeater {
    private static final Duration GIVE_UP = Exchange.T1.multipliedBy(64);

    private final Wire wire;
    private Runnable cancel = () -> {};

    Repeater(Wire wire) {
        this.wire = wire;
    }

    void start(Duration longestInterval, Runnable repeat) {
        stop();
        after(Exchange.T1, Exchange.T1, longestInterval, repeat);
    }

    private void after(Duration interval, Duration elapsed, Duration longest, Runnable repeat) {
        if (elapsed.compareTo(GIVE_UP) < 0) {
            cancel = wire.schedule(interval, () -> {
                repeat.run();
                Duration next = Collections.min(List.of(interval.multipliedBy(2), longest));
                after(next, elapsed.plus(next), longest, repeat);
            });
        }
    }

    void stop() {
        cancel.run();
    }
}
