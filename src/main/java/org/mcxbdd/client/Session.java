package org.mcxbdd.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mcxbdd.client.io.MediaPorts;
import org.mcxbdd.client.sip.Incoming;
import org.mcxbdd.client.sip.Leg;
import org.mcxbdd.client.sip.Reply;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.security.keys.Key;

/** An INVITE dialog with its media: what an on-demand call and a pre-established session have in common. */
abstract class Session {
    private static final String SESSION_SECONDS = "1800";
    private static final String KEY_LINE = "a=key-mgmt:mikey ";

    final Account account;
    final Leg leg;
    final Descriptions descriptions;
    final Floor floor;
    private final MediaPorts ports;
    private State state = State.BUSY;
    private Optional<Sdp> remote = Optional.empty();

    private enum State {
        /** An offer awaits its answer, or a 200 its ACK. */
        BUSY,
        STEADY,
        ENDED
    }

    Session(Account account, Leg leg, boolean preEstablished) {
        this.account = account;
        this.leg = leg;
        ports = account.network().openMedia(account.keys().control(), this::received);
        descriptions = new Descriptions(account, ports, preEstablished);
        floor = new Floor(account, ports);
        leg.listen(this::received);
    }

    /** The body of the 200 to an INVITE or UPDATE from the server, which the subclass also takes note of. */
    abstract Body accept(Incoming request);

    /** The server has acknowledged a 200. */
    abstract void acknowledged();

    void received(ControlMessage message) {
        floor.received(message);
    }

    void received(Incoming request) {
        switch (request.method()) {
            case "ACK" -> {
                if (!isEnded()) {
                    state = State.STEADY;
                    takeSdp(request.body());
                    acknowledged();
                }
            }
            case "BYE" -> {
                request.respond(200);
                end();
                leg.forget();
            }
            case "INVITE", "UPDATE" -> {
                if (isEnded()) {
                    request.respond(481);
                } else {
                    greet(request);
                    confirm(request);
                }
            }
            case "CANCEL", "PRACK", "OPTIONS" -> request.respond(200);
            default -> request.respond(501);
        }
    }

    final void greet(Incoming request) {
        if (request.method().equals("INVITE") && account.settings().trying()) {
            request.respond(100);
        }
    }

    /** Answers 200, and takes on the refreshing unless the server has (RFC 4028 9). */
    final void confirm(Incoming request) {
        Headers headers = withContact(Headers.NONE);
        if (request.allows("timer")) {
            HeaderValue asked = request.headers().item("Session-Expires").orElse(HeaderValue.parse(SESSION_SECONDS));
            String refresher = asked.parameter("refresher").orElse("uas");
            headers =
                    headers.plus("Require", "timer").plus("Session-Expires", asked.main() + ";refresher=" + refresher);
        }
        request.respond(200, headers, accept(request));
        state = request.method().equals("INVITE") ? State.BUSY : state;
    }

    /** The answer to the request's offer. An INVITE without one gets an offer (RFC 3261 13.3.1), an UPDATE nothing. */
    final Optional<Part> sdpFor(Incoming request) {
        return takeSdp(request.body())
                .map(descriptions::answer)
                .or(() -> request.method().equals("INVITE")
                        ? Optional.of(descriptions.offer(floorUse()))
                        : Optional.empty());
    }

    /** Makes a PCK for a private call or an SDS session with this user, which the offers then carry. */
    final Optional<Key> offerKeyTo(Target target) {
        Optional<Keys.Shared> pck =
                target.isGroup() ? Optional.empty() : account.keys().share(Key.Purpose.PCK, target.uri());
        descriptions.offerKey(pck.map(Keys.Shared::message));
        return pck.map(Keys.Shared::key);
    }

    /** The message in the key-mgmt attribute of a request's SDP. */
    static Optional<MikeyMessage> offeredKey(Incoming request) {
        return request.body().part(Sdp.TYPE).stream()
                .flatMap(part -> Sdp.parse(part.content()).lines().stream())
                .filter(line -> line.startsWith(KEY_LINE))
                .map(line -> MikeyMessage.fromBase64(line.substring(KEY_LINE.length())))
                .findFirst();
    }

    final FloorUse floorUse() {
        return ports.hasControl() ? FloorUse.EXPLICIT : FloorUse.NONE;
    }

    private Optional<Sdp> takeSdp(Body body) {
        Optional<Sdp> sdp = body.part(Sdp.TYPE).map(part -> Sdp.parse(part.content()));
        sdp.ifPresent(given -> {
            remote = sdp;
            ports.sendTo(
                    given.media("application").map(control -> control.port()).orElse(0));
        });
        return sdp;
    }

    /** The server's latest SDP. */
    final Optional<Sdp> remote() {
        return remote;
    }

    final Headers withContact(Headers headers) {
        return account.withContact(headers, Tags.ofSession(account.service()));
    }

    /** Sends the first INVITE. The session ends if that is refused. */
    final void invite(Headers more, FloorUse use, List<Part> others, Consumer<Reply> onReply) {
        account.request(leg, "INVITE", inviteHeaders(more), withOffer(use, others), reply -> {
            if (!reply.isSuccess()) {
                end();
                leg.forget();
            }
            answered(reply, onReply);
        });
    }

    /** Sends a re-INVITE or an UPDATE. */
    final void modify(String method, Headers more, FloorUse use, List<Part> others, Consumer<Reply> onReply) {
        checkSteady();
        Headers headers = account.registration().access(inviteHeaders(more));
        leg.send(method, headers, withOffer(use, others), reply -> answered(reply, onReply));
        state = State.BUSY;
    }

    private void answered(Reply reply, Consumer<Reply> onReply) {
        state = isEnded() ? state : State.STEADY;
        if (reply.isSuccess()) {
            takeSdp(reply.body());
        }
        onReply.accept(reply);
    }

    private Headers inviteHeaders(Headers more) {
        Tags tags = Tags.ofSession(account.service());
        return withContact(tags.demanded(tags.preferred(more)))
                .plus("Supported", "timer")
                .plus("Session-Expires", SESSION_SECONDS)
                .plus("Accept", Sdp.TYPE)
                .plus("Accept", account.service().infoType());
    }

    /** One body stands alone; of several, the SDP comes first (TS 24.379 6.5). */
    private Body withOffer(FloorUse use, List<Part> others) {
        List<Part> parts = new ArrayList<>(List.of(descriptions.offer(use)));
        parts.addAll(others);
        return others.isEmpty() ? Body.of(parts.get(0)) : Body.mixed(parts);
    }

    final void checkSteady() {
        NotYet.unless(state == State.STEADY, "its session is still being set up or changed");
    }

    final boolean isEnded() {
        return state == State.ENDED;
    }

    final void bye() {
        leg.send("BYE", account.registration().access(Headers.NONE), Body.NONE, reply -> leg.forget());
        end();
    }

    /** Frees the media and sends nothing. A BYE from the server is still answered. */
    void end() {
        state = State.ENDED;
        floor.reset();
        ports.close();
    }

    final void send(ControlMessage message) {
        ports.send(message);
    }
}
