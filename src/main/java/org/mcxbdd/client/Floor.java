package org.mcxbdd.client;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.mcxbdd.client.io.Loop;
import org.mcxbdd.client.io.MediaPorts;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.driver.Question;
import org.mcxbdd.environment.Service;

/**
 * The floor participant of TS 24.380 6.2.4. For MCVideo it sends and reads the transmission control messages of
 * TS 24.581 that correspond.
 */
final class Floor {
    /** T100, T101 and T104 with their counters, which together must stay under 6 s (TS 24.380 11.1.1). */
    private static final Duration REPEAT = Duration.ofSeconds(1);

    private static final int REPEATS = 4;
    /** The grant of an implicit request follows the ACK, which itself may have to be repeated. */
    private static final Duration IMPLICIT_WAIT = Duration.ofSeconds(3);

    /** In the queue the client repeats nothing, so a grant that is lost comes only when the server repeats it. */
    private static final Duration QUEUED_WAIT = Duration.ofSeconds(5);

    private static final int QUEUEING = 0x0400;
    private static final String SPARE = "0000";

    private final Account account;
    private final MediaPorts ports;
    private final boolean video;
    private final long ssrc = ThreadLocalRandom.current().nextLong(1L << 32);
    private final Set<Question> news = EnumSet.noneOf(Question.class);
    private State state = State.NO_PERMISSION;
    private Priority priority = Priority.NORMAL;
    private Loop.Timer timer = () -> {};
    private boolean waiting;
    private boolean releaseUnanswered;
    private Optional<Integer> lastSequence = Optional.empty();

    private enum State {
        NO_PERMISSION,
        PENDING_REQUEST,
        QUEUED,
        HAS_PERMISSION,
        PENDING_RELEASE
    }

    Floor(Account account, MediaPorts ports) {
        this.account = account;
        this.ports = ports;
        video = account.service() == Service.MCVIDEO;
    }

    Priority priority() {
        return priority;
    }

    void setPriority(Priority changed) {
        priority = changed;
    }

    void request() {
        NotYet.unless(!isWantedOrHeld(), "it has the floor, or has asked for it");
        sendUntilAnswered(requestMessage());
        news.clear();
        state = State.PENDING_REQUEST;
    }

    /** Also withdraws a request that is pending or queued. */
    void release() {
        NotYet.unless(isWantedOrHeld(), "it neither has the floor nor has asked for it");
        sendUntilAnswered(withIndicator(video ? ControlType.TRANSMISSION_END_REQUEST : ControlType.FLOOR_RELEASE));
        news.clear();
        state = State.PENDING_RELEASE;
        releaseUnanswered = true;
    }

    void askQueuePosition() {
        NotYet.unless(state == State.QUEUED, "its request for the floor is not queued");
        sendUntilAnswered(
                message(video ? ControlType.QUEUE_POSITION_REQUEST : ControlType.FLOOR_QUEUE_POSITION_REQUEST));
        news.remove(Question.QUEUE_POSITION);
    }

    /** An SDP offer has been sent. A grant may overtake its answer. */
    void offered(FloorUse use) {
        if (use == FloorUse.IMPLICIT) {
            news.clear();
            enter(State.PENDING_REQUEST);
        }
    }

    /** Takes the control parameters of the SDP answer (TS 24.380 14.3.4, 14.3.5). */
    void answered(Map<String, String> parameters) {
        if (parameters.containsKey("mc_granted")) {
            enter(State.HAS_PERMISSION);
            news.add(Question.FLOOR_GRANTED);
        } else if (state == State.PENDING_REQUEST && !waiting) {
            if (parameters.containsKey("mc_implicit_request")) {
                repeat(requestMessage(), IMPLICIT_WAIT, REPEATS);
            } else {
                enter(State.NO_PERMISSION);
            }
        }
    }

    void received(ControlMessage message) {
        message.type().ifPresent(type -> {
            if (message.ackRequired()) {
                acknowledge(type);
            }
            switch (type) {
                case FLOOR_GRANTED, TRANSMISSION_GRANTED -> decided(State.HAS_PERMISSION, Question.FLOOR_GRANTED);
                case FLOOR_DENY, TRANSMISSION_REJECTED -> decided(State.NO_PERMISSION, Question.FLOOR_DENIED);
                case FLOOR_QUEUE_POSITION_INFO, QUEUE_POSITION_INFO ->
                    decided(State.QUEUED, Question.FLOOR_QUEUED, Question.QUEUE_POSITION);
                case FLOOR_REVOKE, TRANSMISSION_REVOKED -> revoked();
                case FLOOR_IDLE, FLOOR_TAKEN, TRANSMISSION_IDLE, TRANSMISSION_END_RESPONSE -> notOurs(message);
                default -> {}
            }
        });
    }

    private void acknowledge(ControlType type) {
        ControlMessage ack = message(video ? ControlType.TRANSMISSION_CONTROL_ACK : ControlType.FLOOR_ACK)
                .with(ControlField.SOURCE, "0")
                .with(ControlField.MESSAGE_TYPE, Integer.toString(type.subtype()));
        String name = Bytes.ofLatin1(type.application()).hex() + SPARE;
        ports.send(video ? ack.with(ControlField.MESSAGE_NAME, name) : ack);
    }

    private void decided(State next, Question... told) {
        if (state == State.PENDING_REQUEST || state == State.QUEUED) {
            enter(next);
            news.clear();
            news.addAll(Set.of(told));
        }
    }

    private void revoked() {
        if (state == State.HAS_PERMISSION || state == State.PENDING_REQUEST) {
            release();
            news.add(Question.FLOOR_REVOKED);
        }
    }

    /**
     * A Floor Idle or Floor Taken that a later grant has overtaken does not take the floor away: it is the answer to the
     * last release, or an old one, known by its sequence number. The user has been told of a grant all the same.
     */
    private void notOurs(ControlMessage message) {
        Optional<Integer> sequence = message.values(ControlField.SEQUENCE_NUMBER).stream()
                .findFirst()
                .map(Integer::valueOf);
        // The 16-bit number wraps round.
        boolean old = sequence.flatMap(number -> lastSequence.filter(last -> (short) (number - last) <= 0))
                .isPresent();
        boolean stale = releaseUnanswered || old;
        if (state == State.PENDING_RELEASE || (state == State.HAS_PERMISSION && !stale)) {
            enter(State.NO_PERMISSION);
        }
        lastSequence = old ? lastSequence : sequence;
        releaseUnanswered = false;
    }

    /** Tells the user this news, if there is any; it is not told twice. */
    boolean tell(Question question) {
        return news.remove(question);
    }

    /** Whether news may still be on its way, after the user has waited this long for it. */
    boolean awaitsNews(Duration waited) {
        return waiting || (state == State.QUEUED && waited.compareTo(QUEUED_WAIT) < 0);
    }

    /** The call is over. */
    void reset() {
        enter(State.NO_PERMISSION);
        releaseUnanswered = false;
        lastSequence = Optional.empty();
        news.clear();
    }

    private boolean isWantedOrHeld() {
        return state != State.NO_PERMISSION && state != State.PENDING_RELEASE;
    }

    private void enter(State next) {
        state = next;
        waiting = false;
        timer.cancel();
    }

    private void sendUntilAnswered(ControlMessage message) {
        ports.send(message);
        repeat(message, REPEAT, REPEATS);
    }

    private void repeat(ControlMessage message, Duration delay, int left) {
        timer.cancel();
        waiting = true;
        timer = account.network().loop().after(delay, () -> {
            if (left == 0) {
                enter(state == State.QUEUED ? state : State.NO_PERMISSION);
            } else {
                ports.send(message);
                repeat(message, REPEAT, left - 1);
            }
        });
    }

    private ControlMessage requestMessage() {
        return withIndicator(video ? ControlType.TRANSMISSION_REQUEST : ControlType.FLOOR_REQUEST);
    }

    private ControlMessage withIndicator(ControlType type) {
        int indicator = priority.indicator() | (account.queues() ? QUEUEING : 0);
        return message(type)
                .with(ControlField.FLOOR_INDICATOR, "0x" + HexFormat.of().toHexDigits((short) indicator));
    }

    ControlMessage message(ControlType type) {
        return ControlMessage.of(type, ssrc);
    }
}
