package org.mcxbdd.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.transport.Link;

/** Floor, transmission and pre-established session control. Both sides repeat a message until it is answered. */
final class MediaControl {
    private static final Duration REPEAT_AFTER = Duration.ofSeconds(2);
    private static final int REPEATS = 2;

    private final Wire wire;
    private final Inbox inbox;
    private final ControlDefaults defaults;
    private final Set<Bytes> heardLately = new HashSet<>();
    private final List<Runnable> lastAnswer = new ArrayList<>();
    private @Nullable ControlMessage lastHeard;
    private Runnable stopRepeating = () -> {};

    MediaControl(Wire wire, Inbox inbox) {
        this.wire = wire;
        this.inbox = inbox;
        this.defaults = new ControlDefaults(wire.environment().ixit());
    }

    /**
     * Control messages have no sequence number, so a repeat looks like a new message with the same bytes. A step may
     * take one, but it is never unexpected.
     */
    void received(Link link, ControlMessage message) {
        boolean acknowledges =
                message.type().filter(MediaControl::isAcknowledgement).isPresent();
        if (acknowledges) {
            stopRepeating.run();
        }
        if (!heardLately.add(message.bytes())) {
            inbox.add(
                    wire.hear(Protocol.MEDIA_CONTROL, link, message, message.bytes(), Role.RETRANSMISSION),
                    Arrival.Standing.OPTIONAL,
                    null);
            if (!acknowledges && lastHeard != null && lastHeard.bytes().equals(message.bytes())) {
                lastAnswer.forEach(Runnable::run);
            }
            return;
        }
        lastAnswer.clear();
        lastHeard = message;
        inbox.add(wire.hear(Protocol.MEDIA_CONTROL, link, message, false), Arrival.Standing.UNPROMPTED, null);
    }

    private static boolean isAcknowledgement(ControlType type) {
        return type == ControlType.FLOOR_ACK
                || type == ControlType.ACKNOWLEDGE
                || type == ControlType.TRANSMISSION_CONTROL_ACK;
    }

    /** After the user acts, or the server asks for something, the same bytes are a new message. */
    void expectAnew() {
        heardLately.clear();
        lastAnswer.clear();
        inbox.dropRepeats();
    }

    boolean acknowledgementAsked() {
        return lastHeard != null && lastHeard.ackRequired();
    }

    void send(ControlType type, Session session, MediaPorts ports, Edit edit) {
        int port = Optional.ofNullable(session.remoteSdp)
                .flatMap(sdp -> sdp.media("application"))
                .map(Section::port)
                .filter(offered -> offered > 0 && offered <= 0xffff)
                .orElseThrow(() -> new InputException(
                        "this session has no media control, so a " + type.title() + " cannot be sent."));
        ControlMessage message = (ControlMessage) edit.applyTo(
                defaults.build(type, session, Optional.ofNullable(lastHeard).flatMap(ControlMessage::type)),
                session.service);
        Link link = ports.controlLink(port);
        Runnable repeat = () -> wire.repeat(Protocol.MEDIA_CONTROL, link, message);
        stopRepeating.run();
        if (message.ackRequired() || type == ControlType.FLOOR_REVOKE) {
            // The UE's request stays known: its repeat may cross this answer.
            heardLately.removeIf(bytes -> ControlMessage.decode(bytes)
                    .type()
                    .filter(heard -> type == ControlType.FLOOR_REVOKE
                            ? heard == ControlType.FLOOR_RELEASE
                            : isAcknowledgement(heard))
                    .isPresent());
            inbox.dropRepeats();
        }
        wire.send(Protocol.MEDIA_CONTROL, link, message, Role.PROCEDURE);
        lastAnswer.add(repeat);
        if (message.ackRequired()) {
            repeatLater(repeat, REPEATS);
        }
    }

    private void repeatLater(Runnable repeat, int times) {
        stopRepeating = wire.schedule(REPEAT_AFTER, () -> {
            repeat.run();
            if (times > 1) {
                repeatLater(repeat, times - 1);
            }
        });
    }

    void endScenario() {
        stopRepeating.run();
        expectAnew();
        lastHeard = null;
    }
}
