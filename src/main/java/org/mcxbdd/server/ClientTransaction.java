package org.mcxbdd.server;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.codec.sip.Via;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.transport.Link;

/** A request that the server sent, and what the UE has answered (RFC 3261 17.1). */
public final class ClientTransaction implements Exchange {
    private final Wire wire;
    private final SipMessage request;
    private final Consumer<SipMessage> onResponse;
    private final long sentAt = System.nanoTime();
    private final Repeater repeater;
    private final Wire.Sent sent;
    private final Set<String> seen = new HashSet<>();
    private @Nullable SipMessage provisional;
    private @Nullable SipMessage outcome;
    private Wire.@Nullable Sent ack;
    private boolean announced = true;
    private boolean background;
    private Link link;
    private boolean outcomeTaken;
    private boolean abandoned;

    ClientTransaction(
            Wire wire,
            SipPorts ports,
            Link link,
            SipMessage request,
            boolean background,
            Consumer<SipMessage> onResponse) {
        this.wire = wire;
        this.link = link;
        this.request = request;
        this.background = background;
        this.onResponse = onResponse;
        this.repeater = new Repeater(wire);
        this.sent = wire.send(Protocol.SIP, link, request, role());
        repeater.start(isInvite() ? T1.multipliedBy(64) : T2, () -> repeat(ports));
    }

    /** A connection delivers by itself, unless it was refused: a client that has just started may not be listening yet. */
    private void repeat(SipPorts ports) {
        if (link.wasRefused()) {
            link = ports.reach(link.transport(), link.remote().getPort());
        } else if (link.isStream()) {
            return;
        }
        sent.repeat(link);
    }

    public SipMessage request() {
        return request;
    }

    /** By {@link System#nanoTime()}. */
    public long sentAt() {
        return sentAt;
    }

    public boolean isAnsweredBy(Arrival arrival) {
        return equals(arrival.exchange());
    }

    /** Whether the response is one to this request by RFC 3261 17.1.3. */
    public boolean matches(SipMessage response) {
        return sameBranch(response) && response.method().equals(request.method());
    }

    /** Whether the response was meant for this request, though it does not match it. */
    boolean resembles(SipMessage response) {
        return sameBranch(response)
                || (response.callId().equals(request.callId())
                        && response.cseq().equals(request.cseq()));
    }

    private boolean sameBranch(SipMessage response) {
        return response.topVia()
                .map(Via::branch)
                .orElse("")
                .equalsIgnoreCase(request.topVia().map(Via::branch).orElse(""));
    }

    /** Deals with a response that has come before, and says whether this is one. */
    boolean absorb(Link from, SipMessage response) {
        if (seen.add(response.status() + " " + response.headers().first("RSeq") + response.tag("To"))) {
            return false;
        }
        wire.record(Protocol.SIP, from, response.bytes(), response.summary(), Role.RETRANSMISSION);
        if (ack != null && response.status() >= 200) {
            ack.repeat(link);
        }
        return true;
    }

    Arrival.Standing accept(SipMessage response) {
        boolean isFinal = response.status() >= 200;
        if (outcome != null) {
            return isFinal ? Arrival.Standing.UNPROMPTED : Arrival.Standing.OPTIONAL;
        }
        if (isFinal || isInvite()) {
            stop();
        }
        if (isFinal) {
            outcome = response;
        } else if (provisional == null || response.status() > 100) {
            provisional = response;
        }
        onResponse.accept(response);
        if (isInvite() && response.status() >= 300) {
            acknowledge(link, sibling("ACK", response));
        }
        if (!announced && isFinal) {
            return Arrival.Standing.SERVED;
        }
        return response.status() == 100 ? Arrival.Standing.OPTIONAL : Arrival.Standing.PROMPTED;
    }

    /** The ACK of a refusal, or a CANCEL: both repeat the INVITE's top Via (RFC 3261 17.1.1.3, 9.1). */
    SipMessage sibling(String method, SipMessage sourceOfTo) {
        Headers first = request.headers();
        Headers headers = Headers.NONE
                .plus("Via", first.items("Via").get(0).toString())
                .with("Max-Forwards", first.all("Max-Forwards"))
                .with("From", first.all("From"))
                .with("To", sourceOfTo.headers().all("To"))
                .with("Call-ID", first.all("Call-ID"))
                .plus("CSeq", sequence() + " " + method);
        return SipMessage.of(new StartLine.RequestLine(method, request.requestUri()), headers, Body.NONE);
    }

    /** A request that the server sends by itself is no step's concern until a step stands for it. */
    void setAnnounced(boolean now) {
        announced = now;
        if (now) {
            sent.claim();
        }
    }

    void acknowledge(Link way, SipMessage message) {
        ack = wire.send(Protocol.SIP, way, message, role());
    }

    void taken(SipMessage response) {
        outcomeTaken |= response.status() >= 200;
    }

    /** Whether a step has yet to see the final response. */
    boolean isAwaited() {
        return announced && !background && !outcomeTaken;
    }

    void abandon() {
        stop();
        background = true;
        abandoned = true;
    }

    boolean isOpen() {
        return outcome == null && !abandoned;
    }

    boolean needsAck() {
        return isInvite() && outcome != null && ack == null;
    }

    boolean isAnswered() {
        return outcome != null;
    }

    Optional<SipMessage> provisional() {
        return Optional.ofNullable(provisional);
    }

    long sequence() {
        return request.cseq().map(SipMessage.CSeq::number).orElse(0L);
    }

    Link link() {
        return link;
    }

    boolean isBackground() {
        return background;
    }

    boolean isInvite() {
        return request.isRequest("INVITE");
    }

    private Role role() {
        return background ? Role.BACKGROUND : Role.PROCEDURE;
    }

    @Override
    public void stop() {
        repeater.stop();
    }
}
