package org.mcxbdd.codec.capture;

import java.util.List;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.MediaDatagram;
import org.mcxbdd.codec.sip.SipMessage;

/** Tells by its content what a datagram is, whatever its ports. */
final class Datagrams {
    private static final Pattern VIA = Pattern.compile("(?im)^v(?:ia)?\\s*:\\s*SIP/2\\.0/");

    private final Capture.Listener listener;
    private final Obstacles obstacles;

    Datagrams(Capture.Listener listener, Obstacles obstacles) {
        this.listener = listener;
        this.obstacles = obstacles;
    }

    void add(Payload payload) {
        for (Message message : messages(payload.bytes())) {
            if (payload.missing() == 0) {
                listener.message(payload.origin(), message);
            } else {
                listener.incomplete(
                        payload.origin(),
                        message.summary(),
                        "cut short: the capture lacks its end, by its snapshot length or a missing IP fragment");
            }
        }
    }

    private List<? extends Message> messages(Bytes bytes) {
        if (!bytes.isEmpty() && bytes.at(0) >= 0x80) {
            MediaDatagram media = MediaDatagram.read(bytes);
            if (media.controls().isEmpty() && media.summary().contains("RTCP APP")) {
                obstacles.count(Obstacles.SRTCP);
            }
            return media.controls();
        }
        String line = firstLine(bytes);
        boolean starts = StartLines.find(line) == 0;
        if (starts && StartLines.isMsrp(line)) {
            return List.of(MsrpMessage.parse(bytes));
        }
        // A broken first line still belongs to SIP when a Via follows. A syslog line, which may quote SIP, starts with
        // <.
        boolean sip = starts
                || (!line.isEmpty()
                        && !line.startsWith("<")
                        && VIA.matcher(bytes.latin1()).find());
        return sip ? List.of(SipMessage.parse(bytes)) : List.of();
    }

    /** Empty when it is not text. */
    private static String firstLine(Bytes bytes) {
        int start = 0;
        while (start < bytes.length() && (bytes.at(start) == '\r' || bytes.at(start) == '\n')) {
            start++;
        }
        int end = start;
        while (end < bytes.length() && bytes.at(end) != '\n') {
            if (!StreamMessages.isText(bytes.at(end++))) {
                return "";
            }
        }
        return bytes.slice(start, end).latin1();
    }
}
