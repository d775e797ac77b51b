package org.mcxbdd.codec.capture;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Framer;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpFramer;
import org.mcxbdd.codec.sip.SipFramer;

/** Finds the messages in one direction of a connection, which the capture may join late or have holes in. */
final class StreamMessages {
    private static final Pattern HTTP =
            Pattern.compile("HTTP/1\\.[01] .*|[A-Z]+ \\S+ HTTP/[12]\\.[01]\\s*", Pattern.DOTALL);

    private final Capture.Listener listener;
    private final Obstacles obstacles;
    private final StringBuilder line = new StringBuilder();
    private @Nullable Framer<? extends Message> framer;
    private boolean carriedMessages;
    private boolean http;
    private boolean tls;
    private long unfinished;
    private long mostUnfinished;

    StreamMessages(Capture.Listener listener, Obstacles obstacles) {
        this.listener = listener;
        this.obstacles = obstacles;
    }

    static boolean isText(int octet) {
        return octet >= ' ' || octet == '\t' || octet == '\r';
    }

    /** The next bytes in order. */
    void feed(Origin origin, Bytes bytes) {
        if (bytes.isEmpty()) {
            return;
        }
        tls |= !carriedMessages && isTlsRecord(bytes);
        if (tls) {
            obstacles.count(Obstacles.TLS);
            return;
        }
        int at = 0;
        while (framer == null && !http && at < bytes.length()) {
            search(origin, bytes.at(at++));
        }
        if (http) {
            obstacles.count(Obstacles.HTTP);
        }
        frame(origin, at == 0 ? bytes : bytes.slice(at, bytes.length()));
    }

    private static boolean isTlsRecord(Bytes bytes) {
        return bytes.length() >= 5 && bytes.at(0) >= 20 && bytes.at(0) <= 23 && bytes.at(1) == 3 && bytes.at(2) <= 4;
    }

    private void search(Origin origin, int octet) {
        if (isText(octet) && line.length() < StartLines.LONGEST) {
            line.append((char) octet);
            return;
        }
        String text = octet == '\n' ? line.toString() : "";
        line.setLength(0);
        int start = StartLines.find(text);
        if (start >= 0) {
            String first = text.substring(start) + "\n";
            framer = StartLines.isMsrp(first) ? new MsrpFramer() : new SipFramer();
            carriedMessages = true;
            frame(origin, Bytes.ofLatin1(first));
        } else if (!carriedMessages && text.contains("HTTP/")) {
            http = HTTP.matcher(text).matches();
        }
    }

    private void frame(Origin origin, Bytes bytes) {
        if (framer == null) {
            return;
        }
        List<? extends Message> messages = framer.feed(bytes);
        mostUnfinished = Math.min(Math.max(mostUnfinished, unfinished + bytes.length()), Limits.MESSAGE_BYTES);
        unfinished = (messages.isEmpty() ? unfinished : 0) + bytes.length();
        if (framer.isLost()) {
            framer = null;
        }
        messages.forEach(message -> listener.message(origin, message));
    }

    /** The sender has sent all that it will, so a message left unfinished is its fault. */
    void close(Origin origin) {
        flush().ifPresent(message -> listener.message(origin, message));
    }

    /** The capture lacks the next bytes, which is no fault of the sender. */
    void hole(Origin origin, String why) {
        if (carriedMessages) {
            listener.incomplete(origin, flush().map(Message::summary).orElse("unknown message"), why);
        }
        framer = null;
        line.setLength(0);
    }

    /** Nothing more of this connection will be looked at. */
    void abandon(Origin origin, String why) {
        flush().ifPresent(message -> listener.incomplete(origin, message.summary(), why));
    }

    private Optional<? extends Message> flush() {
        unfinished = 0;
        return framer == null ? Optional.empty() : framer.flush();
    }

    /** About how many bytes this holds on to. A buffer doubles as it grows, and does not shrink. */
    long weight() {
        return 2 * mostUnfinished + line.capacity();
    }
}
