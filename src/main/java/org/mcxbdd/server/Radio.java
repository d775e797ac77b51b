package org.mcxbdd.server;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mcxbdd.journal.Direction;

/** What steps do to the cell. */
public final class Radio {
    private final Wire wire;
    private final Sessions sessions;
    private Runnable cancelOutage = () -> {};
    private long outageEnd = System.nanoTime();

    Radio(Wire wire, Sessions sessions) {
        this.wire = wire;
        this.sessions = sessions;
    }

    /** Sets the connection up for whoever sends first. Says why not, when that is left out. */
    public Optional<String> connectIfIdle(Direction firstMessage) {
        synchronized (wire) {
            if (wire.cell().connectIfIdle(firstMessage)) {
                return Optional.empty();
            }
            return Optional.of(
                    wire.cell().isCovered()
                            ? "Skipped, because the UE is already connected."
                            : "Skipped, because the cell has no coverage: the UE connects when it is back.");
        }
    }

    /** Releases the connection, and the dedicated bearers that no session needs. False when the UE was idle. */
    public boolean release() {
        synchronized (wire) {
            return wire.cell()
                    .release(sessions.all().stream()
                            .map(session -> session.service)
                            .collect(Collectors.toSet()));
        }
    }

    /** Returns at once; the coverage comes back by itself. */
    public void loseCoverage(Duration time) {
        synchronized (wire) {
            cancelOutage.run();
            wire.setCovered(false);
            outageEnd = System.nanoTime() + time.toNanos();
            cancelOutage = wire.schedule(time, () -> wire.setCovered(true));
        }
    }

    /** The later of now and the return of coverage, by {@link System#nanoTime()}. */
    public long coveredFrom() {
        synchronized (wire) {
            long now = System.nanoTime();
            return outageEnd - now > 0 ? outageEnd : now;
        }
    }

    void restoreCoverage() {
        cancelOutage.run();
        outageEnd = System.nanoTime();
        wire.setCovered(true);
    }
}
