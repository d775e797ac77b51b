package org.mcxbdd.client;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.client.body.Documents;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.client.io.Loop;
import org.mcxbdd.client.sip.Incoming;
import org.mcxbdd.client.sip.Leg;
import org.mcxbdd.client.sip.Reply;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.security.keys.Key;

/** A group or private call in a dialog of its own (TS 24.379 10.1.1.2.1, 11.1.1.2.1). */
final class OnDemandCall extends Session {
    private static final Duration RING = Duration.ofSeconds(1);

    private final Target target;
    private final boolean incoming;
    private Optional<Incoming> ringing = Optional.empty();
    private Loop.Timer ringAgain = () -> {};
    private boolean awaitsPrack;
    private boolean established;

    private OnDemandCall(Account account, Leg leg, Target target, boolean incoming) {
        super(account, leg, false);
        this.target = target;
        this.incoming = incoming;
    }

    static OnDemandCall originate(Account account, CallRequest request, Headers answerMode) {
        OnDemandCall call = new OnDemandCall(account, account.newLeg(), request.target(), false);
        call.offerKeyTo(request.target());
        call.invite(
                request.withPriority(answerMode, account, Priority.NORMAL),
                request.floor(),
                call.documents(request),
                reply -> call.answered(request, reply));
        call.floor.offered(request.floor());
        return call;
    }

    /** TS 24.379 6.2.3.1 and 6.2.3.2. */
    static OnDemandCall terminate(Account account, Incoming invite) {
        Info info = Info.in(invite.body(), account.service());
        boolean group = !info.says(Field.SESSION_TYPE, "private");
        String peer = info.get(group ? Field.CALLING_GROUP : Field.CALLING_USER).orElse("");
        OnDemandCall call = new OnDemandCall(account, invite.leg(), new Target(peer, group), true);
        call.greet(invite);
        if (offeredKey(invite)
                .filter(key -> account.keys().take(key, Key.Purpose.PCK, peer).isEmpty())
                .isPresent()) {
            // TS 24.379 11.1.1.2.1.2.
            call.ringing = Optional.of(invite);
            call.refuse(488, Incoming.warning("136 authentication of the MIKEY-SAKKE I_MESSAGE failed"));
        } else if (Stream.of("Priv-Answer-Mode", "Answer-Mode")
                .flatMap(name -> invite.headers().item(name).stream())
                .limit(1)
                .anyMatch(mode -> mode.main().equalsIgnoreCase("Manual"))) {
            call.ring(invite);
        } else {
            call.confirm(invite);
        }
        return call;
    }

    private void ring(Incoming invite) {
        int status = target.isGroup() ? 183 : 180;
        Headers headers = withContact(Headers.NONE).plus("Supported", "norefersub");
        awaitsPrack = account.settings().reliable() && invite.allows("100rel");
        if (awaitsPrack) {
            invite.respondReliably(status, headers);
        } else {
            Runnable respond = () -> invite.respond(status, headers, Body.NONE);
            respond.run();
            // After a 100 the server stops repeating its INVITE, so nothing else would make up for a lost one (RFC 3261
            // 13.3.1.1).
            ringAgain = account.network().loop().repeat(RING, RING, respond);
        }
        ringing = Optional.of(invite);
    }

    private List<Part> documents(CallRequest request) {
        List<Part> parts = new ArrayList<>(request.documents(account, floor.priority()));
        if (!target.isGroup()) {
            parts.add(Documents.recipient(target.uri()));
        }
        return parts;
    }

    private void answered(CallRequest request, Reply reply) {
        if (isEnded()) {
            if (reply.isSuccess() && !established) {
                // The 200 has crossed the CANCEL (RFC 3261 15).
                bye();
            }
        } else if (reply.isSuccess()) {
            established = true;
            floor.setPriority(request.priority());
            floor.answered(remote().flatMap(sdp -> sdp.media("application"))
                    .map(descriptions::controlParameters)
                    .orElse(Map.of()));
        } else {
            floor.answered(Map.of());
        }
    }

    @Override
    void received(Incoming request) {
        super.received(request);
        switch (request.method()) {
            case "PRACK" -> awaitsPrack = false;
            case "CANCEL", "BYE" -> refuse(487, Headers.NONE);
            default -> {}
        }
    }

    private void refuse(int status, Headers headers) {
        ringing.ifPresent(invite -> {
            invite.respond(status, headers, Body.NONE);
            end();
            leg.forget();
        });
        ringing = Optional.empty();
    }

    @Override
    Body accept(Incoming request) {
        floor.setPriority(floor.priority().after(Info.in(request.body(), account.service())));
        Optional<Part> sdp = sdpFor(request);
        if (request.method().equals("UPDATE")) {
            return sdp.map(Body::of).orElse(Body.NONE);
        }
        Part info = account.info().with(Field.CALLED_PARTY, account.user()).part();
        return Body.mixed(List.of(sdp.orElseThrow(), info));
    }

    @Override
    void acknowledged() {
        established = true;
    }

    @Override
    void end() {
        super.end();
        ringAgain.cancel();
    }

    boolean isIncoming() {
        return incoming;
    }

    boolean isEstablished() {
        return established;
    }

    void answer() {
        Incoming invite = NotYet.need(ringing, "no call is ringing");
        NotYet.unless(!awaitsPrack, "its provisional response has had no PRACK");
        ringing = Optional.empty();
        ringAgain.cancel();
        confirm(invite);
    }

    void hangUp() {
        if (ringing.isPresent()) {
            refuse(480, Incoming.warning("110 user declined the call invitation"));
        } else if (leg.canCancel()) {
            leg.cancel();
            end();
        } else {
            checkSteady();
            bye();
        }
    }

    /** Raises the priority, or with the normal one cancels it (TS 24.379 10.1.1.2.1.3 to 10.1.1.2.1.5). */
    void change(Priority priority, FloorUse asked) {
        checkSteady();
        CallRequest request = new CallRequest(target, priority, floorUse() == FloorUse.NONE ? FloorUse.NONE : asked);
        Headers headers = request.withPriority(Headers.NONE, account, floor.priority());
        if (incoming) {
            offerKeyTo(target);
        }
        modify("INVITE", headers, request.floor(), documents(request), reply -> answered(request, reply));
        floor.offered(request.floor());
    }
}
