package org.mcxbdd.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mcxbdd.client.body.Documents;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.client.io.MsrpConnection;
import org.mcxbdd.client.sip.Incoming;
import org.mcxbdd.client.sip.Reply;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.Key;

/**
 * A session that is set up ahead (TS 24.379 8, TS 24.282 18), and the call or SDS session that uses it. The client
 * starts and leaves those by REFER. The server reports them by Connect and Disconnect, in MCData by re-INVITE.
 */
final class PreEstablishedSession extends Session {
    private final ShortData shortData;
    private String identity = "";
    private Optional<CallRequest> asked = Optional.empty();
    private Optional<String> call = Optional.empty();
    private boolean incoming;
    private Optional<Key> pck = Optional.empty();
    private Optional<MsrpConnection> msrp = Optional.empty();

    private PreEstablishedSession(Account account, ShortData shortData) {
        super(account, account.newLeg(), true);
        this.shortData = shortData;
    }

    static PreEstablishedSession open(Account account, ShortData shortData) {
        PreEstablishedSession session = new PreEstablishedSession(account, shortData);
        List<Part> others = account.service() == Service.MCDATA
                ? List.of(account.info().with(Field.PRE_ESTABLISHED, "true").part())
                : List.of();
        session.invite(Headers.NONE, FloorUse.EXPLICIT, others, reply -> session.identity = contact(reply.headers()));
        return session;
    }

    private static String contact(Headers headers) {
        return headers.item("Contact").map(HeaderValue::uri).orElse("");
    }

    /** TS 24.379 8.3.1.1. */
    void askForImplicitFloor() {
        modify(
                account.settings().reinvite() ? "INVITE" : "UPDATE",
                Headers.NONE,
                FloorUse.IMPLICIT,
                List.of(),
                reply -> {});
    }

    /** TS 24.379 10.1.1.2.2.1 and 11.1.1.2.2.1. The entry has SDP only where the call differs from the session. */
    void startCall(CallRequest request, Headers answerMode) {
        checkFree();
        List<Part> parts = new ArrayList<>(request.documents(account, Priority.NORMAL));
        pck = offerKeyTo(request.target());
        if (request.floor() != FloorUse.EXPLICIT || pck.isPresent()) {
            parts.add(0, descriptions.offer(request.floor()));
        }
        Headers entry = request.target().isGroup() ? Tags.of(account.service()).demanded(answerMode) : answerMode;
        start(request, request.withPriority(Headers.NONE, account, Priority.NORMAL), entry, parts);
    }

    /** TS 24.282 9.2.5.2.1.1. */
    void startSdsSession(String user) {
        checkFree();
        Part info = account.info()
                .with(Field.REQUEST_TYPE, "one-to-one-sds-session")
                .part();
        CallRequest request = new CallRequest(new Target(user, false), Priority.NORMAL, FloorUse.NONE);
        pck = offerKeyTo(request.target());
        start(request, Headers.NONE, Headers.NONE, List.of(descriptions.offer(FloorUse.NONE), info));
    }

    private void checkFree() {
        checkSteady();
        NotYet.unless(call.isEmpty(), "its pre-established session is in use");
    }

    /** The list's entry carries the headers and the body of the INVITE that the server is to send (RFC 5368). */
    private void start(CallRequest request, Headers more, Headers entryHeaders, List<Part> entryParts) {
        Part entity = Body.mixed(entryParts).encode();
        String entry = Body.describe(entryHeaders, entity).fields().stream()
                .map(field -> field.name() + "=" + Uri.escape(Bytes.ofUtf8(field.value())))
                .collect(
                        Collectors.joining("&", request.target().uri() + "?", "&body=" + Uri.escape(entity.content())));
        String id = UUID.randomUUID() + "@client.invalid";
        Part list = Documents.recipient(entry);
        Body body = Body.mixed(List.of(new Part(list.headers().plus("Content-ID", "<" + id + ">"), list.content())));
        refer(more.plus("Refer-To", "<cid:" + id + ">"), body, reply -> asked = asked.filter(it -> reply.isSuccess()));
        descriptions.offerKey(Optional.empty());
        asked = Optional.of(request);
    }

    /** TS 24.379 6.2.4.2, TS 24.282 9.2.5.4.1.1. An SDS session lasts until the server says that it is over. */
    void leave() {
        checkSteady();
        String leaving = NotYet.need(call, "it is in no call over its pre-established session");
        refer(Headers.NONE.plus("Refer-To", "<" + leaving + ";method=BYE>"), Body.NONE, reply -> {});
        if (account.service() != Service.MCDATA) {
            disconnected();
        }
    }

    private void refer(Headers more, Body body, Consumer<Reply> onReply) {
        Headers headers = withContact(Tags.ofSession(account.service()).preferred(more))
                .plus("Refer-Sub", "false")
                .plus("Supported", "norefersub")
                .plus("Require", "multiple-refer")
                .plus("Target-Dialog", leg.asTarget());
        String server = account.identity(Identity.PSI);
        account.registration().start(account.newLeg(), "REFER", identity, server, headers, body, onReply);
    }

    /** TS 24.380 9.2.2. */
    @Override
    void received(ControlMessage message) {
        ControlType type = message.type().orElse(null);
        if (type != ControlType.CONNECT && type != ControlType.DISCONNECT) {
            super.received(message);
            return;
        }
        if (message.ackRequired()) {
            send(floor.message(ControlType.ACKNOWLEDGE).with(ControlField.REASON_CODE, "0"));
        }
        if (type == ControlType.DISCONNECT) {
            disconnected();
        } else if (call.isEmpty()) {
            connected(message.values(ControlField.SESSION_IDENTITY).stream()
                    .findFirst()
                    .orElse(identity));
        }
    }

    private void connected(String callIdentity) {
        call = Optional.of(callIdentity);
        incoming = asked.isEmpty();
        floor.setPriority(asked.map(CallRequest::priority).orElse(Priority.NORMAL));
        if (asked.filter(request -> request.floor() == FloorUse.IMPLICIT).isPresent()) {
            floor.offered(FloorUse.IMPLICIT);
            floor.answered(Map.of("mc_implicit_request", ""));
        }
        asked = Optional.empty();
    }

    private void disconnected() {
        call = Optional.empty();
        asked = Optional.empty();
        floor.reset();
    }

    /** A re-INVITE that only reports on an SDS session gets a 200 without a body (Table 5.3C.13.4-5). */
    @Override
    Body accept(Incoming request) {
        Info info = Info.in(request.body(), account.service());
        offeredKey(request)
                .ifPresent(message -> pck = account.keys()
                        .take(
                                message,
                                Key.Purpose.PCK,
                                info.get(Field.CALLING_USER).orElse("")));
        Optional<String> state = info.get(Field.COMMUNICATION_STATE);
        state.ifPresent(reported -> {
            if (reported.equals("establish-success") || reported.equals("establish-request")) {
                connected(contact(request.headers()));
            } else {
                disconnected();
            }
        });
        return state.isPresent() && request.body().part("application/sdp").isEmpty()
                ? Body.NONE
                : sdpFor(request).map(Body::of).orElse(Body.NONE);
    }

    /** Each SDS session has an MSRP connection of its own, which follows the ACK of the server's report. */
    @Override
    void acknowledged() {
        if (call.isEmpty()) {
            closeMsrp();
        } else if (msrp.isEmpty()) {
            msrp = remote().flatMap(sdp -> sdp.media("message"))
                    .map(media -> new MsrpConnection.Ends(
                            media.port(), String.join(" ", media.attributes("path")), descriptions.msrpPath()))
                    .map(ends -> new MsrpConnection(
                            account.network(), ends, account.keys().bodies(pck), this::receivedSds));
        }
    }

    private void receivedSds(Body body) {
        shortData.read(body).ifPresent(notification -> msrp.ifPresent(open -> open.send(Body.of(notification))));
    }

    void sendSds(Parameters parameters) {
        NotYet.need(msrp.filter(MsrpConnection::isOpen), "it has no MSRP connection")
                .send(Body.mixed(shortData.write(parameters)));
    }

    private void closeMsrp() {
        msrp.ifPresent(MsrpConnection::close);
        msrp = Optional.empty();
    }

    boolean isInCall() {
        return call.isPresent();
    }

    boolean isIncoming() {
        return isInCall() && incoming;
    }

    @Override
    void end() {
        super.end();
        disconnected();
        closeMsrp();
    }
}
