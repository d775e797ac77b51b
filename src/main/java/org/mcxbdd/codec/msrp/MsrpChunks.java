package org.mcxbdd.codec.msrp;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;

/** Joins the chunks that one side sends on one connection, where they arrive in order (RFC 4975 7.3.1). */
public final class MsrpChunks {
    /** How many messages may be unfinished at once. */
    static final int OPEN_MESSAGES = 16;

    private final Map<String, Unfinished> open = new HashMap<>();

    /**
     * The whole message, once this is its last chunk: with the first chunk's headers and the faults of all. Anything
     * that is no chunk comes back as it is. A message that passes a limit comes back at once, with that fault, and an
     * aborted one never does.
     */
    public Optional<MsrpMessage> add(MsrpMessage chunk) {
        if (!chunk.method().equals("SEND")) {
            return Optional.of(chunk);
        }
        String id = chunk.headers().first("Message-ID").orElse("");
        Unfinished known = open.remove(id);
        if (chunk.flag() == MsrpMessage.ABORTED) {
            return Optional.empty();
        }
        boolean last = chunk.flag() == MsrpMessage.LAST;
        if (known == null && last && ByteRange.of(chunk.headers()).start() == 1) {
            return Optional.of(chunk);
        }
        Unfinished message = known == null ? new Unfinished(chunk) : known;
        if (!message.append(chunk)) {
            return Optional.of(message.cutShort("larger than " + Limits.MESSAGE_BYTES + " bytes"));
        }
        if (last) {
            return Optional.of(message.joined());
        }
        if (open.size() == OPEN_MESSAGES) {
            return Optional.of(message.cutShort("more than " + OPEN_MESSAGES + " messages are unfinished"));
        }
        open.put(id, message);
        return Optional.empty();
    }

    /** Whether no message is unfinished. */
    public boolean isIdle() {
        return open.isEmpty();
    }

    private static final class Unfinished {
        private final MsrpMessage first;
        private final ByteArrayOutputStream content = new ByteArrayOutputStream();
        private final Map<String, Fault> faultsByPlace = new LinkedHashMap<>();

        Unfinished(MsrpMessage first) {
            this.first = first;
        }

        boolean append(MsrpMessage chunk) {
            chunk.faults().forEach(this::note);
            long start = ByteRange.of(chunk.headers()).start();
            if (start != content.size() + 1L) {
                note(new Fault(
                        Fault.Kind.FRAMING,
                        ByteRange.HEADER,
                        "a chunk starts at " + start + " where " + (content.size() + 1) + " is due"));
            }
            if (content.size() + chunk.content().length() > Limits.MESSAGE_BYTES) {
                return false;
            }
            content.writeBytes(chunk.content().toArray());
            return true;
        }

        /** One fault of a kind at a place is enough, and keeps an endless run of bad chunks in bounds. */
        private void note(Fault fault) {
            faultsByPlace.putIfAbsent(fault.kind() + fault.place(), fault);
        }

        MsrpMessage cutShort(String why) {
            note(new Fault(Fault.Kind.LIMIT, "message", why));
            return joined();
        }

        MsrpMessage joined() {
            return first.joined(Bytes.of(content.toByteArray()), List.copyOf(faultsByPlace.values()));
        }
    }
}
