package org.mcxbdd.offline;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.capture.StartLines;
import org.mcxbdd.codec.sip.SipMessage;

/** Finds the SIP and MSRP messages in a text file, among whatever else a log or a person has put there. */
final class PastedText {
    private static final String BYTE_ORDER_MARK = Bytes.ofUtf8("\uFEFF").latin1();
    private static final Pattern HEADER = Pattern.compile("[\\w.!%*+`'~-]+[ \\t]*:");
    private static final Pattern CSEQ = Pattern.compile("(?i)\\bCSeq[ \\t]*:[ \\t]*\\d+[ \\t]+\\w+\\s*$");

    interface Listener {
        /** {@code alone} says whether it is the only message in the file. */
        void message(long line, PastedMessage pasted, boolean alone);

        void incomplete(long line, String summary, String why);

        void remark(String text);
    }

    /**
     * Where a message starts.
     *
     * @param prefix what stands before each of its lines, such as an indent or a log's time
     */
    private record Start(int offset, String prefix) {}

    private final TextWindow window;
    private final Listener listener;
    private int at;
    private long line = 1;
    private long passedOver;
    private boolean first = true;

    PastedText(TextWindow window, Listener listener) {
        this.window = window;
        this.listener = listener;
    }

    void read() throws IOException {
        for (at = window.moveTo(0); at < window.length(); at = window.moveTo(at)) {
            Start start = startInLine(at);
            if (start == null) {
                passOverLine();
            } else {
                readMessage(start);
            }
        }
        if (passedOver > 0 && !first) {
            listener.remark("not read: " + passedOver + (passedOver == 1 ? " line" : " lines") + " of other text");
        }
        IOException failure = window.failure().orElse(null);
        if (failure != null) {
            throw new IOException(Inputs.describe(failure, "at line " + line), failure);
        }
    }

    private void passOverLine() {
        String text = window.slice(at, window.afterLine(at));
        passedOver += text.replace(BYTE_ORDER_MARK, "").isBlank() ? 0 : 1;
        if (text.length() < StartLines.LONGEST
                && text.contains("CSeq")
                && CSEQ.matcher(text).find()) {
            listener.incomplete(line, "SIP headers", "no request line or status line stands directly before them");
        }
        advanceTo(at + text.length());
    }

    /** A start line counts only before a header, since logs and bodies quote start lines too. */
    private @Nullable Start startInLine(int from) {
        int next = window.afterLine(from);
        String text = window.slice(from, Math.min(next, from + StartLines.LONGEST + 1));
        int mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
        int found = StartLines.find(text.substring(mark));
        if (found < 0) {
            return null;
        }
        String prefix = text.substring(mark, mark + found);
        String following = window.slice(next, window.afterLine(next));
        String header = withoutPrefix(following, prefix);
        return HEADER.matcher(header).lookingAt()
                ? new Start(from + mark + found, header.equals(following) ? "" : prefix)
                : null;
    }

    /** Digits may differ, as the time in a log does. On an empty line the prefix may have lost its last spaces. */
    private static String withoutPrefix(String text, String prefix) {
        int same = 0;
        while (same < Math.min(prefix.length(), text.length())
                && (text.charAt(same) == prefix.charAt(same)
                        || (Character.isDigit(text.charAt(same)) && Character.isDigit(prefix.charAt(same))))) {
            same++;
        }
        String rest = text.substring(same);
        return same == prefix.length()
                        || (rest.isBlank() && prefix.substring(same).isBlank())
                ? rest
                : text;
    }

    private void readMessage(Start start) {
        int end = start.prefix().isEmpty() ? endOfWireBytes(start.offset()) : -1;
        PastedMessage pasted;
        if (end >= 0) {
            pasted = new PastedMessage(
                    SipMessage.parse(Bytes.ofLatin1(window.slice(start.offset(), end))), List.of(), 0);
        } else {
            end = nextStart(window.afterLine(start.offset()), start.offset() + TextWindow.REACH);
            String region = Stream.of(window.slice(start.offset(), end).split("(?<=\n)"))
                    .map(text -> withoutPrefix(text, start.prefix()))
                    .collect(Collectors.joining());
            pasted = PastedMessage.read(region);
        }
        if (end == window.length() && window.failure().isPresent()) {
            listener.incomplete(line, pasted.message().summary(), "the file is cut short in it or just after it");
        } else {
            listener.message(line, pasted, first && nextStart(lineStart(end), window.length()) == window.length());
        }
        first = false;
        advanceTo(backOver(pasted.linesLeft(), lineStart(end)));
    }

    /** A next message in the middle of a line is found again from that line's start, with its prefix. */
    private int lineStart(int end) {
        int from = end;
        while (from > at && !window.slice(from - 1, from).equals("\n")) {
            from--;
        }
        Start next = from > at && from < end ? startInLine(from) : null;
        return next != null && next.offset() == end ? from : end;
    }

    /** Steps back over the lines that turned out not to belong to the message. */
    private int backOver(int lines, int end) {
        String taken = window.slice(at, end);
        int from = taken.length();
        for (int count = 0; count < lines; count++) {
            from = taken.lastIndexOf('\n', from - 2) + 1;
        }
        return at + Math.max(from, window.afterLine(at) - at);
    }

    /** The end of a SIP message that has CRLF, and whose Content-Length leads exactly to the next one; or -1. */
    private int endOfWireBytes(int start) {
        int body = start;
        String text = "";
        while (!text.equals("\r\n")) {
            text = window.slice(body, window.afterLine(body));
            body += text.length();
            if (!text.endsWith("\r\n") || text.endsWith("\r\r\n") || body - start > Limits.MESSAGE_BYTES) {
                return -1;
            }
        }
        String head = window.slice(start, body);
        long length = PastedMessage.isPadded(head)
                ? -1
                : PastedMessage.contentLength(head).orElse(-1L);
        if (length < 0 || length > Limits.MESSAGE_BYTES || body + length > window.length()) {
            return -1;
        }
        int end = body + (int) length;
        int next = end;
        while (next < window.length() && window.slice(next, next + 1).isBlank()) {
            next++;
        }
        Start following = startInLine(next);
        return next == window.length() || (following != null && following.offset() <= next + BYTE_ORDER_MARK.length())
                ? end
                : -1;
    }

    /** Where the next message starts; where none does before the limit, the end of the last line looked at. */
    private int nextStart(int from, int limit) {
        int offset = from;
        while (offset < Math.min(limit, window.length())) {
            Start start = startInLine(offset);
            if (start != null) {
                return start.offset();
            }
            offset = window.afterLine(offset);
        }
        return offset;
    }

    private void advanceTo(int offset) {
        line += window.slice(at, offset).chars().filter(c -> c == '\n').count();
        at = offset;
    }
}
