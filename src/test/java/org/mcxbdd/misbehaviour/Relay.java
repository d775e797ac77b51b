package org.mcxbdd.misbehaviour;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.journal.Direction;

/**
 * Stands between a client and the simulator like a NAT that knows SDP, so that SIP over UDP, media control and MSRP all
 * pass a {@link Meddler}. Each side sends to the relay: SIP by {@code rport}, the rest by the ports in the SDP.
 */
final class Relay implements AutoCloseable {
    private static final Pattern CONTROL = Pattern.compile("(?m)^m=application ([1-9]\\d*) ");
    private static final Pattern MSRP = Pattern.compile("(?m)^m=message ([1-9]\\d*) ");
    private static final String END_OF_HEAD = "\r\n\r\n";

    private final Tally tally = new Tally();
    private final Sockets sockets;
    private final Meddler meddler;
    private final UdpLeg sip;
    private @Nullable UdpLeg control;
    private @Nullable MsrpLeg msrp;

    Relay(Meddler meddler, Consumer<Throwable> onDefect) {
        this.meddler = meddler;
        this.sockets = new Sockets(onDefect);
        this.sip = new UdpLeg(sockets, this::carrySip);
    }

    /** Takes the server's {@code host:port}, and returns the one that the client is to use. */
    String inFrontOf(String server) {
        int colon = server.lastIndexOf(':');
        sip.comesFrom(Direction.TO_UE, Integer.parseInt(server.substring(colon + 1)));
        return server.substring(0, colon + 1) + sip.port();
    }

    void userActs() {
        tally.userActs();
    }

    /** Sends the server a SIP or media control message that the client never sent. */
    void add(Message message) {
        (message instanceof ControlMessage ? control() : sip)
                .way(Direction.FROM_UE)
                .accept(message.bytes());
    }

    private void carrySip(Direction direction, Bytes bytes) {
        cross(direction, SipMessage.parse(divertMedia(direction, bytes)), sip.way(direction));
    }

    private void carryControl(Direction direction, Bytes bytes) {
        cross(direction, ControlMessage.decode(bytes), control().way(direction));
    }

    private void cross(Direction direction, Message message, Consumer<Bytes> onward) {
        meddler.handle(tally.count(direction, message), onward);
    }

    /** Changes ports and the length, and no other byte, so that a retransmission stays one. */
    private Bytes divertMedia(Direction direction, Bytes message) {
        String[] parts = message.latin1().split(END_OF_HEAD, 2);
        String content = parts[1];
        Matcher controlLine = CONTROL.matcher(content);
        if (controlLine.find()) {
            control().comesFrom(direction, Integer.parseInt(controlLine.group(1)));
            content = controlLine
                    .replaceFirst("m=application " + control().port() + " ")
                    .replace(
                            " " + portIn(CONTROL, content) + " typ host",
                            " " + control().port() + " typ host");
        }
        if (direction == Direction.TO_UE && MSRP.matcher(content).find()) {
            content = MSRP.matcher(content)
                    .replaceFirst("m=message " + msrp(portIn(MSRP, content)).port() + " ");
        }
        String head = parts[0].replaceFirst("(?im)^(Content-Length: *)\\d+", "$1" + content.length());
        return Bytes.ofLatin1(head + END_OF_HEAD + content);
    }

    private static int portIn(Pattern line, String sdp) {
        return Integer.parseInt(
                line.matcher(sdp).results().findFirst().orElseThrow().group(1));
    }

    private synchronized UdpLeg control() {
        if (control == null) {
            control = new UdpLeg(sockets, this::carryControl);
        }
        return control;
    }

    private synchronized MsrpLeg msrp(int server) {
        if (msrp == null) {
            msrp = new MsrpLeg(sockets, server, this::cross);
        }
        return msrp;
    }

    @Override
    public void close() {
        sockets.close();
    }
}
