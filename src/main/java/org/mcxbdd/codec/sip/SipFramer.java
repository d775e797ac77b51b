package org.mcxbdd.codec.sip;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Framer;
import org.mcxbdd.codec.Limits;

/** Cuts a byte stream into SIP messages by Content-Length (RFC 3261 18.3), however the stream was split. */
public final class SipFramer implements Framer<SipMessage> {
    private enum State {
        BETWEEN_MESSAGES,
        HEADERS,
        BODY,
        /** The place of the next message is unknown, so the rest of the stream is dropped. */
        LOST
    }

    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final Runnable onKeepAlive;
    private State state = State.BETWEEN_MESSAGES;
    private int lineLength;
    private int idleLineEnds;
    private long bodyLeft;

    public SipFramer() {
        this(() -> {});
    }

    /** Calls {@code onKeepAlive} for each double CRLF between messages (RFC 5626 3.5.1). */
    public SipFramer(Runnable onKeepAlive) {
        this.onKeepAlive = onKeepAlive;
    }

    @Override
    public List<SipMessage> feed(Bytes bytes) {
        List<SipMessage> messages = new ArrayList<>();
        for (int at = 0; at < bytes.length() && state != State.LOST; at++) {
            int octet = bytes.at(at);
            if (state == State.BETWEEN_MESSAGES && SipParser.isLineBreak(octet)) {
                if (octet == '\n' && ++idleLineEnds % 2 == 0) {
                    onKeepAlive.run();
                }
            } else {
                pending.write(octet);
                (state == State.BODY ? bodyByte() : headerByte(octet)).ifPresent(messages::add);
            }
        }
        return messages;
    }

    private Optional<SipMessage> bodyByte() {
        return --bodyLeft == 0 ? Optional.of(take(List.of())) : Optional.empty();
    }

    private Optional<SipMessage> headerByte(int octet) {
        state = State.HEADERS;
        if (pending.size() > Limits.MESSAGE_BYTES) {
            return tooLarge();
        }
        if (octet != '\n') {
            lineLength += octet == '\r' ? 0 : 1;
            return Optional.empty();
        }
        boolean blank = lineLength == 0;
        lineLength = 0;
        return blank ? endOfHeaders() : Optional.empty();
    }

    private Optional<SipMessage> endOfHeaders() {
        SipMessage head = SipMessage.parse(Bytes.of(pending.toByteArray()));
        bodyLeft = SipParser.contentLength(head.headers()).orElse(0L);
        if (bodyLeft > Limits.MESSAGE_BYTES - pending.size()) {
            return tooLarge();
        }
        if (bodyLeft == 0) {
            reset();
            return Optional.of(head);
        }
        state = State.BODY;
        return Optional.empty();
    }

    private Optional<SipMessage> tooLarge() {
        SipMessage cut =
                take(List.of(new Fault(Fault.Kind.LIMIT, "message", "larger than " + Limits.MESSAGE_BYTES + " bytes")));
        state = State.LOST;
        return Optional.of(cut);
    }

    @Override
    public Optional<SipMessage> flush() {
        if (pending.size() == 0) {
            return Optional.empty();
        }
        Fault fault = state == State.BODY
                ? new Fault(Fault.Kind.FRAMING, "Content-Length", "the body stops " + bodyLeft + " bytes short of it")
                : new Fault(Fault.Kind.FRAMING, "headers", "the stream stops before the end of the headers");
        return Optional.of(take(List.of(fault)));
    }

    @Override
    public boolean isLost() {
        return state == State.LOST;
    }

    private SipMessage take(List<Fault> faults) {
        Bytes bytes = Bytes.of(pending.toByteArray());
        reset();
        return SipParser.parse(bytes, faults);
    }

    private void reset() {
        pending.reset();
        state = State.BETWEEN_MESSAGES;
        lineLength = 0;
        idleLineEnds = 0;
    }
}
