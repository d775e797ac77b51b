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
    private int lineStart;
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
        int at = 0;
        while (at < bytes.length()) {
            at = switch (state) {
                case BETWEEN_MESSAGES -> skipLineBreak(bytes, at);
                case HEADERS -> readLine(bytes, at, messages);
                case BODY -> readBody(bytes, at, messages);
                case LOST -> bytes.length();
            };
        }
        return messages;
    }

    private int skipLineBreak(Bytes bytes, int at) {
        if (!SipParser.isLineBreak(bytes.at(at))) {
            state = State.HEADERS;
            return at;
        }
        if (bytes.at(at) == '\n' && ++idleLineEnds % 2 == 0) {
            onKeepAlive.run();
        }
        return at + 1;
    }

    private int readLine(Bytes bytes, int at, List<SipMessage> messages) {
        int lineFeed = bytes.indexOf('\n', at);
        int room = Limits.MESSAGE_BYTES + 1 - pending.size();
        int end = at + Math.min(room, (lineFeed < 0 ? bytes.length() : lineFeed + 1) - at);
        pending.writeBytes(bytes.slice(at, end).toArray());
        if (lineLength == 0) {
            lineStart = bytes.at(at);
        }
        lineLength += end - at;
        if (pending.size() > Limits.MESSAGE_BYTES) {
            messages.add(tooLarge());
        } else if (lineFeed >= 0) {
            boolean blank = lineLength == 1 || (lineLength == 2 && lineStart == '\r');
            lineLength = 0;
            if (blank) {
                endHeaders(messages);
            }
        }
        return end;
    }

    private void endHeaders(List<SipMessage> messages) {
        bodyLeft = SipParser.contentLength(Bytes.of(pending.toByteArray()));
        state = State.BODY;
        if (bodyLeft > Limits.MESSAGE_BYTES - pending.size()) {
            messages.add(tooLarge());
        } else if (bodyLeft == 0) {
            messages.add(take(List.of()));
        }
    }

    private int readBody(Bytes bytes, int at, List<SipMessage> messages) {
        int end = at + (int) Math.min(bodyLeft, bytes.length() - at);
        pending.writeBytes(bytes.slice(at, end).toArray());
        bodyLeft -= end - at;
        if (bodyLeft == 0) {
            messages.add(take(List.of()));
        }
        return end;
    }

    private SipMessage tooLarge() {
        SipMessage cut =
                take(List.of(new Fault(Fault.Kind.LIMIT, "message", "larger than " + Limits.MESSAGE_BYTES + " bytes")));
        state = State.LOST;
        return cut;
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
        pending.reset();
        state = State.BETWEEN_MESSAGES;
        lineLength = 0;
        idleLineEnds = 0;
        return SipParser.parse(bytes, faults);
    }
}
