package org.mcxbdd.server;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.input.InputException;

/** The UE's messages that wait for a step, and the waiting itself. */
public final class Inbox {
    /** For messages that are kept in their parsed form, which can weigh dozens of times as much. */
    static final int MAX_HELD_BYTES = 1 << 20;

    private final Wire wire;
    private final List<Arrival> arrivals = new ArrayList<>();
    private final Deque<Arrival> unanswered = new ArrayDeque<>();
    private boolean inPreamble = true;
    private long count;

    Inbox(Wire wire) {
        this.wire = wire;
    }

    void add(Wire.Heard heard, Arrival.Standing standing, @Nullable Exchange exchange) {
        if (wire.breakdown() != null) {
            return;
        }
        arrivals.add(new Arrival(heard, standing, inPreamble, exchange));
        count += standing == Arrival.Standing.OPTIONAL ? 0 : 1;
        // An upload is larger than any SIP message, but its file is not parsed.
        int held = arrivals.stream()
                .mapToInt(arrival -> Math.min(arrival.message().bytes().length(), Limits.MESSAGE_BYTES))
                .sum();
        if (held > MAX_HELD_BYTES) {
            wire.breakDown(new Breakdown.Limit("bytes that no step has taken", MAX_HELD_BYTES));
        }
    }

    public void setInPreamble(boolean now) {
        synchronized (wire) {
            inPreamble = now;
        }
    }

    /** How many messages that can matter have come so far. */
    public long count() {
        synchronized (wire) {
            return count;
        }
    }

    /** In the order in which they came. */
    public List<Arrival> waiting() {
        synchronized (wire) {
            return List.copyOf(arrivals);
        }
    }

    /** Hands a message to the step that runs now. A request is then the one that the server answers next. */
    public void take(Arrival arrival) {
        synchronized (wire) {
            arrivals.remove(arrival);
            arrival.claim();
            wire.cell().connectionUsed();
            if (arrival.exchange() instanceof ClientTransaction sent) {
                sent.taken((SipMessage) arrival.message());
            } else if (arrival.exchange() instanceof ServerTransaction received) {
                received.claimBearer();
                if (received.request().isRequest("INVITE")) {
                    // An ACK that no step took belongs to an earlier INVITE, and must not pass for this one's.
                    arrivals.removeIf(old -> old.standing() != Arrival.Standing.UNPROMPTED
                            && old.message() instanceof SipMessage ack
                            && ack.isRequest("ACK"));
                }
                unanswered.push(arrival);
            } else if (arrival.reply().isPresent()
                    || (arrival.message() instanceof MsrpMessage msrp && msrp.isRequest())) {
                unanswered.push(arrival);
            }
        }
    }

    /** Forgets repeats of control messages, which must not pass for the answer to what happens next. */
    public void dropRepeats() {
        synchronized (wire) {
            arrivals.removeIf(arrival ->
                    arrival.standing() == Arrival.Standing.OPTIONAL && arrival.message() instanceof ControlMessage);
        }
    }

    /** The last request of this protocol that a step took and the server has not finally answered. */
    Arrival toAnswer(Class<? extends Message> protocol) {
        return unanswered.stream()
                .filter(arrival -> protocol.isInstance(arrival.message()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the server has no request to answer: a step \"the UE sends ...\" must come first."));
    }

    void answered(Arrival request) {
        unanswered.remove(request);
    }

    /** Keeps only the settings of other services, which a later scenario's preamble will judge. */
    void endScenario() {
        arrivals.removeIf(arrival -> wire.breakdown() != null
                || arrival.standing() != Arrival.Standing.SERVED
                || !(arrival.message() instanceof SipMessage request && request.isRequest("PUBLISH")));
        arrivals.replaceAll(Arrival::forNextPreamble);
        unanswered.clear();
        inPreamble = true;
    }

    public Optional<Breakdown> breakdown() {
        synchronized (wire) {
            return Optional.ofNullable(wire.breakdown());
        }
    }

    /**
     * Waits until the condition holds, the server breaks down, or {@link System#nanoTime()} reaches the deadline. What
     * the kernel had received by then still counts.
     *
     * @return whether the condition holds
     */
    public boolean await(BooleanSupplier condition, long deadline) throws InterruptedException {
        synchronized (wire) {
            for (long left = deadline - System.nanoTime();
                    left > 0 && breakdown().isEmpty() && !condition.getAsBoolean();
                    left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(wire, left);
            }
            if (condition.getAsBoolean()) {
                return true;
            }
        }
        wire.network().drain();
        synchronized (wire) {
            return condition.getAsBoolean();
        }
    }

    /** Has a waiting step look at its condition again. */
    public void wake() {
        synchronized (wire) {
            wire.notifyAll();
        }
    }
}
