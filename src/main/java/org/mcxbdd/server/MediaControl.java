package org.mcxbdd.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.rtcp.MediaDatagram;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.rules.Inspection;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.srtcp.Srtcp;
import org.mcxbdd.transport.Link;

/** Floor, transmission and pre-established session control. Both sides repeat a message until it is answered. */
final class MediaControl {
    private static final Duration REPEAT_AFTER = Duration.ofMillis(500);
    private static final int APP = 204;
    /** More than any sender's timers and a doubling network explain. */
    private static final int MOST_COPIES = 12;

    private static final int REPEATS = 8;

    private final Wire wire;
    private final Inbox inbox;
    private final ControlDefaults defaults;
    private final Map<Bytes, Integer> heardLately = new HashMap<>();
    private final Set<Bytes> protectedSoFar = new HashSet<>();
    private final List<Runnable> lastAnswer = new ArrayList<>();
    private @Nullable ControlMessage lastHeard;
    private @Nullable Bytes lastRequest;
    private boolean answerAcknowledged;
    private Predicate<ControlType> endsRepeats = any -> false;
    private boolean queued;
    private Runnable stopRepeating = () -> {};

    MediaControl(Wire wire, Inbox inbox) {
        this.wire = wire;
        this.inbox = inbox;
        this.defaults = new ControlDefaults(wire.environment().ixit());
    }

    /** Takes the control messages out of a datagram, and says whether there were any. */
    boolean received(Link link, Bytes datagram, Optional<Session> session) {
        Srtcp srtcp =
                session.flatMap(this::srtcpOf).filter(any -> isRtcp(datagram)).orElse(null);
        if (srtcp != null && !protectedSoFar.add(datagram)) {
            // The network has doubled it, since a sender protects each repeat anew.
            wire.record(Protocol.MEDIA_CONTROL, link, datagram, "SRTCP", Role.RETRANSMISSION);
            return true;
        }
        Opened<Bytes> opened = srtcp == null ? Opened.of(datagram) : srtcp.open(datagram);
        Inspection inspection =
                srtcp == null ? Inspection.NONE : Inspection.NONE.plus(Inspection.Subject.SRTCP, opened.problems());
        List<ControlMessage> messages = opened.value()
                .map(clear -> MediaDatagram.read(clear).controls())
                .orElseGet(() -> datagram.at(1) == APP ? List.of(ControlMessage.decode(datagram)) : List.of());
        // The datagram is recorded once, whole, with the first message in it.
        for (int index = 0; index < messages.size(); index++) {
            ControlMessage message = messages.get(index);
            boolean chases = session.filter(known -> known.chasesImplicitRequest(message))
                    .isPresent();
            received(
                    link,
                    message,
                    new Cleared(message, index == 0 ? datagram : message.bytes(), inspection, Optional.empty()),
                    chases);
        }
        return !messages.isEmpty();
    }

    /** RFC 5761 4. */
    private static boolean isRtcp(Bytes datagram) {
        return datagram.length() >= 8 && datagram.at(0) >> 6 == 2 && datagram.at(1) >= 192 && datagram.at(1) <= 223;
    }

    private Optional<Srtcp> srtcpOf(Session session) {
        return wire.protection().flatMap(protection -> protection.srtcpOf(session));
    }

    /**
     * Control messages have no sequence number, so a repeat looks like a new message with the same bytes. A step may
     * take one, but a few are never unexpected.
     */
    private void received(Link link, ControlMessage message, Cleared cleared, boolean chasesImplicitRequest) {
        boolean acknowledges =
                message.type().filter(MediaControl::isAcknowledgement).isPresent();
        if (message.type().filter(endsRepeats).isPresent()) {
            stopRepeating.run();
        }
        int copies = heardLately.merge(message.bytes(), 1, Integer::sum);
        if ((copies > 1 || chasesImplicitRequest)
                && copies <= MOST_COPIES
                && cleared.inspection().isClean()) {
            inbox.add(
                    wire.hear(Protocol.MEDIA_CONTROL, link, cleared, Role.RETRANSMISSION),
                    Arrival.Standing.OPTIONAL,
                    null);
            if (chasesImplicitRequest || message.bytes().equals(lastRequest)) {
                lastAnswer.forEach(Runnable::run);
            }
            return;
        }
        // An acknowledgement may be a late one of an earlier answer, so the UE can still ask for this one again.
        answerAcknowledged = acknowledges;
        if (!acknowledges) {
            lastAnswer.clear();
            lastRequest = message.bytes();
        }
        lastHeard = message;
        inbox.add(wire.hear(Protocol.MEDIA_CONTROL, link, cleared, Role.PROCEDURE), Arrival.Standing.UNPROMPTED, null);
    }

    private static boolean isAcknowledgement(ControlType type) {
        return type == ControlType.FLOOR_ACK
                || type == ControlType.ACKNOWLEDGE
                || type == ControlType.TRANSMISSION_CONTROL_ACK;
    }

    /** The user, or the server, calls for messages of these types: the same bytes as before are now a new message. */
    void expectAnew(Predicate<ControlType> calledFor) {
        heardLately
                .keySet()
                .removeIf(bytes ->
                        ControlMessage.decode(bytes).type().filter(calledFor).isPresent());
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
        stopRepeating.run();
        inbox.dropRepeats();
        if (message.ackRequired()) {
            expectAnew(MediaControl::isAcknowledgement);
        }
        if (type == ControlType.FLOOR_REVOKE) {
            expectAnew(ControlType.FLOOR_RELEASE::equals);
        }
        Optional<Srtcp> srtcp = srtcpOf(session);
        Wire.Sent sent = wire.send(
                Protocol.MEDIA_CONTROL,
                link,
                message,
                () -> srtcp.map(stream -> stream.protect(message.bytes())).orElse(message.bytes()),
                Role.PROCEDURE);
        Runnable repeat = () -> sent.repeat(link);
        if (answerAcknowledged) {
            lastAnswer.clear();
            lastRequest = null;
            answerAcknowledged = false;
        }
        lastAnswer.add(repeat);
        // A UE in the queue repeats nothing, so its grant must be repeated as a revocation is.
        boolean grantsQueued = queued && type == ControlType.FLOOR_GRANTED;
        queued = type == ControlType.FLOOR_QUEUE_POSITION_INFO;
        if (message.ackRequired() || type == ControlType.FLOOR_REVOKE || grantsQueued) {
            endsRepeats = message.ackRequired() ? MediaControl::isAcknowledgement : ControlType.FLOOR_RELEASE::equals;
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
        heardLately.clear();
        lastAnswer.clear();
        protectedSoFar.clear();
        lastHeard = null;
        lastRequest = null;
        answerAcknowledged = false;
        queued = false;
    }
}
