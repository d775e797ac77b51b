package org.mcxbdd.codec.http;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Framer;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.mime.HeaderValue;

/**
 * Cuts a byte stream into HTTP messages by Content-Length or chunks (RFC 9112 6), however the stream was split. A response
 * with neither ends with {@link #flush()}. Netty's decoder is not used because it gives up the bytes that it has read.
 */
public final class HttpFramer implements Framer<HttpMessage> {
    /** More than for SIP, since a message may carry a file. */
    public static final int MESSAGE_BYTES = 4 * 1024 * 1024;

    private static final Pattern CHUNK_SIZE = Pattern.compile("0*([0-9a-fA-F]{1,8})[ \t]*(?:;[^\r\n]*)?\r\n");

    private enum State {
        HEAD,
        CONTENT,
        UNTIL_CLOSE,
        CHUNK_SIZE,
        CHUNK,
        CHUNK_END,
        TRAILERS,
        /** The place of the next message is unknown, so the rest of the stream is dropped. */
        LOST
    }

    private final ByteArrayOutputStream wire = new ByteArrayOutputStream();
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private final StringBuilder line = new StringBuilder();
    private final List<HttpMessage> complete = new ArrayList<>();
    private final Runnable onExpectContinue;
    private State state = State.HEAD;
    private Optional<Head> head = Optional.empty();
    private long left;

    public HttpFramer() {
        this(() -> {});
    }

    /** Calls {@code onExpectContinue} when a request waits for {@code 100 Continue} before it sends its body. */
    public HttpFramer(Runnable onExpectContinue) {
        this.onExpectContinue = onExpectContinue;
    }

    @Override
    public List<HttpMessage> feed(Bytes bytes) {
        for (int at = 0; at < bytes.length() && state != State.LOST; at++) {
            int octet = bytes.at(at);
            if (wire.size() > 0 || (octet != '\r' && octet != '\n')) {
                take(octet);
            }
        }
        List<HttpMessage> messages = List.copyOf(complete);
        complete.clear();
        return messages;
    }

    private void take(int octet) {
        wire.write(octet);
        int limit = state == State.HEAD ? Limits.MESSAGE_BYTES : MESSAGE_BYTES;
        if (wire.size() > limit) {
            tooLarge(limit);
        } else if (state == State.CONTENT || state == State.CHUNK || state == State.UNTIL_CLOSE) {
            content.write(octet);
            if (--left == 0 && state == State.CONTENT) {
                finish(List.of(), State.HEAD);
            } else if (left == 0 && state == State.CHUNK) {
                state = State.CHUNK_END;
            }
        } else {
            line.append((char) octet);
            if (octet == '\n') {
                String ended = line.toString();
                line.setLength(0);
                endOfLine(ended);
            }
        }
    }

    private void endOfLine(String text) {
        boolean blank = text.equals("\r\n") || text.equals("\n");
        if (state == State.HEAD && blank) {
            endOfHead(Head.parse(Bytes.of(wire.toByteArray())));
        } else if (state == State.TRAILERS && blank) {
            finish(List.of(), State.HEAD);
        } else if (state == State.CHUNK_END && text.equals("\r\n")) {
            state = State.CHUNK_SIZE;
        } else if (state == State.CHUNK_END) {
            lose("body", "a chunk does not end where its size says");
        } else if (state == State.CHUNK_SIZE) {
            chunkSize(CHUNK_SIZE.matcher(text));
        }
    }

    private void chunkSize(Matcher size) {
        if (size.matches()) {
            left = Long.parseLong(size.group(1), 16);
            state = left == 0 ? State.TRAILERS : State.CHUNK;
        } else {
            lose("body", "a chunk does not start with its size");
        }
    }

    private void endOfHead(Head read) {
        head = Optional.of(read);
        List<String> codings = values(read, "Transfer-Encoding");
        List<String> lengths = values(read, "Content-Length");
        if (read.isUnreadable() || read.forbidsBody()) {
            finish(List.of(), read.isUnreadable() ? State.LOST : State.HEAD);
        } else if (read.headers().has("Transfer-Encoding")) {
            if (codings.size() == 1 && codings.get(0).equalsIgnoreCase("chunked") && lengths.isEmpty()) {
                startBody(read, State.CHUNK_SIZE);
            } else {
                lose("Transfer-Encoding", "only chunked is read, and only without Content-Length");
            }
        } else if (read.headers().has("Content-Length")) {
            startContent(read, lengths.stream().distinct().toList());
        } else if (read.status() == 0) {
            finish(List.of(), State.HEAD);
        } else {
            state = State.UNTIL_CLOSE;
        }
    }

    private static List<String> values(Head head, String name) {
        return head.headers().items(name).stream().map(HeaderValue::toString).toList();
    }

    private void startContent(Head read, List<String> lengths) {
        if (lengths.size() != 1 || !lengths.get(0).matches("\\d{1,18}")) {
            lose("Content-Length", "it is not one number");
            return;
        }
        left = Long.parseLong(lengths.get(0));
        if (left > MESSAGE_BYTES - wire.size()) {
            tooLarge(MESSAGE_BYTES);
        } else if (left == 0) {
            finish(List.of(), State.HEAD);
        } else {
            startBody(read, State.CONTENT);
        }
    }

    private void startBody(Head read, State next) {
        state = next;
        if (read.lists("Expect", "100-continue")) {
            onExpectContinue.run();
        }
    }

    private void tooLarge(int limit) {
        finish(List.of(new Fault(Fault.Kind.LIMIT, "message", "larger than " + limit + " bytes")), State.LOST);
    }

    private void lose(String place, String detail) {
        finish(List.of(new Fault(Fault.Kind.FRAMING, place, detail)), State.LOST);
    }

    private void finish(List<Fault> faults, State next) {
        Bytes bytes = Bytes.of(wire.toByteArray());
        complete.add(new HttpMessage(
                bytes, head.orElseGet(() -> Head.parse(bytes)), Bytes.of(content.toByteArray()), faults));
        wire.reset();
        content.reset();
        line.setLength(0);
        head = Optional.empty();
        state = next;
    }

    @Override
    public Optional<HttpMessage> flush() {
        if (wire.size() == 0) {
            return Optional.empty();
        }
        String place = state == State.HEAD ? "headers" : "body";
        Fault cut = new Fault(Fault.Kind.FRAMING, place, "the stream stops before the end of the " + place);
        finish(state == State.UNTIL_CLOSE ? List.of() : List.of(cut), State.HEAD);
        return Optional.of(complete.remove(0));
    }

    @Override
    public boolean isLost() {
        return state == State.LOST;
    }
}
