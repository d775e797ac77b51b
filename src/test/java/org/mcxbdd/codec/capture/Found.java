package org.mcxbdd.codec.capture;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.testing.Wire;

/** What a capture holds, as lines such as {@code 3 INVITE call-1}. */
final class Found implements Capture.Listener {
    static final String UE = "192.0.2.7:41000";
    static final String SERVER = "192.0.2.1:7777";

    final List<String> lines = new ArrayList<>();
    final List<Message> messages = new ArrayList<>();
    final List<Origin> origins = new ArrayList<>();

    static Found in(Bytes file) {
        Found found = new Found();
        try {
            Capture.read(new BufferedInputStream(new ByteArrayInputStream(file.toArray())), found);
        } catch (IOException e) {
            found.lines.add("! " + e.getMessage());
        }
        return found;
    }

    static List<String> lines(Bytes... ipPackets) {
        return in(Wire.pcap(ipPackets)).lines;
    }

    /** A request of 300 bytes or so, with a body that does not end in a line end. */
    static Bytes request(String callId) {
        return Bytes.ofLatin1(
                "MESSAGE sip:server@example.org SIP/2.0\r\nVia: SIP/2.0/TCP 192.0.2.7;branch=z9hG4bK" + callId
                        + "\r\nFrom: <sip:a@example.org>;tag=1\r\nTo: <sip:server@example.org>\r\nCall-ID: " + callId
                        + "\r\nCSeq: 1 MESSAGE\r\nContent-Type: text/plain\r\nContent-Length: 64\r\n\r\n"
                        + "0123456789 abcd.".repeat(4));
    }

    @Override
    public void message(Origin origin, Message message) {
        lines.add(
                origin.frame() + " " + message.summary() + (message instanceof SipMessage sip ? " " + sip.callId() : "")
                        + (message.faults().isEmpty() ? "" : " " + message.faults()));
        messages.add(message);
        origins.add(origin);
    }

    @Override
    public void incomplete(Origin origin, String summary, String why) {
        lines.add(origin.frame() + " incomplete " + summary + ": " + why);
    }

    @Override
    public void remark(String text) {
        lines.add(text);
    }
}
