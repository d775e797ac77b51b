package org.mcxbdd.server;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mcdata.McdataType;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.msrp.MsrpChunks;
import org.mcxbdd.codec.msrp.MsrpFramer;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.input.InputException;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.journal.Entry.Role;
import org.mcxbdd.transport.Link;
import org.mcxbdd.transport.Receiver;

/** The passive end of an SDS session's MSRP connection (RFC 4975, RFC 6135). */
final class Msrp implements Receiver {
    private final Wire wire;
    private final Inbox inbox;
    private final Map<Link, Reader> connections = new LinkedHashMap<>();
    private final Set<String> unanswered = new HashSet<>();
    private final Deque<String> awaited = new ArrayDeque<>();
    private @Nullable McdataMessage lastSds;

    private record Reader(MsrpFramer framer, MsrpChunks chunks) {}

    Msrp(Wire wire, Inbox inbox) {
        this.wire = wire;
        this.inbox = inbox;
    }

    @Override
    public void received(Link link, Bytes bytes) {
        Reader reader = connections.computeIfAbsent(link, opened -> new Reader(new MsrpFramer(), new MsrpChunks()));
        reader.framer().feed(bytes).forEach(frame -> frame(link, reader, frame));
        if (reader.framer().isLost()) {
            link.close();
        }
    }

    private void frame(Link link, Reader reader, MsrpMessage frame) {
        MsrpMessage whole = reader.chunks().add(frame).orElse(null);
        if (whole == null) {
            wire.record(Protocol.MSRP, link, frame.bytes(), frame.summary() + ", a chunk", Role.BACKGROUND);
            respond(link, frame, 200, Role.BACKGROUND);
            return;
        }
        Cleared opened = wire.open(whole);
        boolean report = whole.method().equals("REPORT");
        Wire.Heard heard = wire.hear(
                Protocol.MSRP,
                link,
                new Cleared(opened.message(), frame.bytes(), opened.inspection(), Optional.empty()),
                report ? Role.BACKGROUND : Role.PROCEDURE);
        ((MsrpMessage) opened.message())
                .body()
                .part(McdataMessage.SIGNALLING_TYPE)
                .map(part -> McdataMessage.decode(part.content()))
                .filter(data -> data.type().equals(Optional.of(McdataType.SDS_SIGNALLING_PAYLOAD)))
                .ifPresent(sds -> lastSds = sds);
        if (!report) {
            inbox.add(heard, answersSend(whole) ? Arrival.Standing.PROMPTED : Arrival.Standing.UNPROMPTED, null);
        }
    }

    private boolean answersSend(MsrpMessage message) {
        return message.status() > 0 && unanswered.remove(message.transactionId());
    }

    @Override
    public void closed(Link link, @Nullable String problem) {
        Reader reader = connections.remove(link);
        if (reader != null) {
            reader.framer().flush().ifPresent(frame -> frame(link, reader, frame));
            wire.journal().note("The MSRP connection has closed.");
        }
    }

    void flush() {
        Map.copyOf(connections)
                .forEach((link, reader) -> reader.framer().flush().ifPresent(frame -> frame(link, reader, frame)));
    }

    /** The transaction of the latest SEND whose answer no step has waited for. */
    String takeAwaited() {
        if (awaited.isEmpty()) {
            throw new InputException(
                    "the UE has no MSRP SEND to answer: a step \"the server sends ...\" must come first.");
        }
        return awaited.pop();
    }

    boolean isConnected() {
        return !connections.isEmpty();
    }

    void answer(int status) {
        Arrival request = inbox.toAnswer(MsrpMessage.class);
        inbox.answered(request);
        respond(request.link(), (MsrpMessage) request.message(), status, Role.PROCEDURE);
    }

    /** RFC 4975 7.1.2: a sender can ask for no responses, or for none to a success. */
    private void respond(Link link, MsrpMessage request, int status, Role role) {
        String wanted = request.headers().first("Failure-Report").orElse("yes");
        if (!wanted.equalsIgnoreCase("no") && !(wanted.equalsIgnoreCase("partial") && status == 200)) {
            wire.send(Protocol.MSRP, link, MsrpMessage.response(request, status), role);
        }
    }

    void reportDelivery(Session session, Edit edit) {
        if (lastSds == null) {
            throw new InputException("the UE has sent no SDS over MSRP, so there is no delivery to report.");
        }
        send(session, Body.of(ShortData.delivered(lastSds)), edit);
    }

    /** Table 5.5.12.1.2-1. Without a connection nothing is sent, and the step that waits for the answer fails. */
    void send(Session session, Body body, Edit edit) {
        String transaction = Tokens.next();
        awaited.push(transaction);
        Link link =
                connections.keySet().stream().reduce((older, newer) -> newer).orElse(null);
        if (link == null) {
            wire.trouble("The server cannot send: the UE has no MSRP connection open.");
            return;
        }
        Headers headers = Headers.NONE
                .plus("To-Path", pathIn(session.remoteSdp))
                .plus("From-Path", pathIn(session.localSdp))
                .plus("Message-ID", Tokens.next());
        unanswered.add(transaction);
        wire.send(
                Protocol.MSRP,
                link,
                (MsrpMessage) edit.applyTo(MsrpMessage.request(transaction, "SEND", headers, body), session.service),
                Role.PROCEDURE);
    }

    private static String pathIn(@Nullable Sdp sdp) {
        return Optional.ofNullable(sdp)
                .flatMap(description -> description.media("message"))
                .flatMap(media -> media.attributes("path").stream().findFirst())
                .orElse("");
    }

    void closeAll() {
        connections.keySet().forEach(Link::close);
        connections.clear();
        lastSds = null;
        awaited.clear();
    }
}
