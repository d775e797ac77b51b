package org.mcxbdd.codec.msrp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Framer;
import org.mcxbdd.codec.Limits;

/** Cuts a byte stream into MSRP messages at their end-lines, however the stream was split. */
public final class MsrpFramer implements Framer<MsrpMessage> {
    private enum State {
        START_LINE,
        UNTIL_END_LINE,
        /** Without a transaction id no end-line can be known, so the rest of the stream is dropped. */
        LOST
    }

    private final StringBuilder pending = new StringBuilder();
    private State state = State.START_LINE;
    private MsrpStartLine start = MsrpStartLine.UNREADABLE;
    private int lineStart;

    @Override
    public List<MsrpMessage> feed(Bytes bytes) {
        List<MsrpMessage> messages = new ArrayList<>();
        for (int at = 0; at < bytes.length() && state != State.LOST; at++) {
            pending.append((char) bytes.at(at));
            if (pending.length() > Limits.MESSAGE_BYTES) {
                Fault fault = new Fault(Fault.Kind.LIMIT, "message", "larger than " + Limits.MESSAGE_BYTES + " bytes");
                messages.add(take(List.of(fault), State.LOST));
            } else if (bytes.at(at) == '\n') {
                endOfLine().ifPresent(messages::add);
            }
        }
        return messages;
    }

    private Optional<MsrpMessage> endOfLine() {
        String line = MsrpStartLine.withoutLineEnd(pending.substring(lineStart));
        lineStart = pending.length();
        if (state == State.UNTIL_END_LINE) {
            return start.isEndedBy(line) ? Optional.of(take(List.of(), State.START_LINE)) : Optional.empty();
        }
        start = MsrpStartLine.parse(line);
        state = State.UNTIL_END_LINE;
        return start.isReadable() ? Optional.empty() : Optional.of(take(List.of(), State.LOST));
    }

    @Override
    public Optional<MsrpMessage> flush() {
        Fault fault = new Fault(Fault.Kind.FRAMING, "end-line", "the stream stops before it");
        return pending.isEmpty() ? Optional.empty() : Optional.of(take(List.of(fault), State.START_LINE));
    }

    @Override
    public boolean isLost() {
        return state == State.LOST;
    }

    private MsrpMessage take(List<Fault> faults, State next) {
        Bytes bytes = Bytes.ofLatin1(pending.toString());
        pending.setLength(0);
        lineStart = 0;
        state = next;
        return MsrpParser.parse(bytes, faults);
    }
}
