package org.mcxbdd.server;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.transport.Link;

/** The requests by which the server begins, changes and ends a call: Table 5.5.2.5.2-1 and its companions. */
final class Calls {
    private static final int MAX_FORWARDS = 68;

    private final SipStack sip;
    private final Sessions sessions;

    Calls(SipStack sip, Sessions sessions) {
        this.sip = sip;
        this.sessions = sessions;
    }

    void invite(Service service, boolean privateCall, Edit edit) {
        if (service == Service.MCDATA) {
            throw new InputException("MCData has no group or private calls.");
        }
        Session session = new Session(service, false, sip.identity(Identity.SESSION, service));
        Dialog dialog = Dialog.begun(sip.ports(), sip.identity(Identity.PSI, service), sip.registrar());
        session.dialog = dialog;
        sessions.add(session);
        Link link = dialog.link();
        Headers headers = inviteHeaders(session, link)
                .with(
                        "Record-Route",
                        List.of(
                                sip.ports().route(link.transport()),
                                "<sip:term@scscf1.3gpp.org;lr>",
                                "<sip:orig@scscf2.3gpp.org;lr>",
                                "<sip:pcscf2.3gpp.org;lr>"))
                .plus("Answer-Mode", "Auto");
        session.privateCall = privateCall;
        session.offeredKey = sip.wire()
                .protection()
                .filter(any -> privateCall && sip.environment().security().media())
                .map(protection -> protection.keys().newPrivateKey(service).base64());
        send(session, link, edit, withCallInfo(session, request("INVITE", session, headers, offer(session))));
        sip.wire().cell().activateBearer(service);
    }

    /** A pre-established session has no call to describe, so its offer goes alone. */
    void reinvite(Edit edit) {
        Session session = sessions.required();
        Link link = session.dialog().link();
        SipMessage request = request("INVITE", session, inviteHeaders(session, link), offer(session));
        send(session, link, edit, session.preEstablished ? request : withCallInfo(session, request));
    }

    /** Table 5.5.3.2.2-3: tells of the communication that an MCData pre-established session carries. */
    void reinviteWithoutSdp(Edit edit) {
        Session session = sessions.required();
        Link link = session.dialog().link();
        send(
                session,
                link,
                edit,
                withParties(session, request("INVITE", session, inviteHeaders(session, link), Body.NONE)));
    }

    void update(Edit edit) {
        Session session = sessions.required();
        Link link = session.dialog().link();
        Headers headers = headers("UPDATE", session, link)
                .plus("Contact", Addresses.focus(session.identity, session.service))
                .plus("Supported", "timer")
                .plus("Session-Expires", "1800");
        send(session, link, edit, request("UPDATE", session, headers, offer(session)));
    }

    void prack(Edit edit) {
        Session session = sessions.required();
        ClientTransaction invite = lastInvite()
                .filter(Calls::isReliable)
                .orElseThrow(() -> new InputException(
                        "the UE has sent no reliable provisional response, so there is nothing to PRACK."));
        String responseNumber = invite.provisional()
                .flatMap(response -> response.headers().first("RSeq"))
                .orElse("0");
        Link link = session.dialog().link();
        Headers headers =
                headers("PRACK", session, link).plus("RAck", responseNumber + " " + invite.sequence() + " INVITE");
        sip.transactions()
                .send(
                        link,
                        edit.apply(request("PRACK", session, headers, Body.NONE), session.service),
                        false,
                        response -> {});
    }

    /** Whether the last provisional response to the server's INVITE asks for PRACK (RFC 3262). */
    boolean provisionalIsReliable() {
        return lastInvite().filter(Calls::isReliable).isPresent();
    }

    private static boolean isReliable(ClientTransaction invite) {
        return invite.provisional().stream()
                .flatMap(response -> response.headers().items("Require").stream())
                .anyMatch(option -> option.main().equalsIgnoreCase("100rel"));
    }

    /** Table 5.5.2.1.2-1. A refusal is acknowledged by its transaction. */
    void ack(Edit edit) {
        ClientTransaction invite = lastInvite()
                .filter(ClientTransaction::isAnswered)
                .orElseThrow(
                        () -> new InputException("the UE has answered no INVITE, so there is nothing to acknowledge."));
        if (invite.needsAck()) {
            acknowledge(sessions.required(), invite, edit);
        }
    }

    private void acknowledge(Session session, ClientTransaction invite, Edit edit) {
        Link link = session.dialog().link();
        Headers headers = session.dialog()
                .headers("ACK", invite.sequence(), link, MAX_FORWARDS, Addresses.hostOf(session.identity));
        invite.acknowledge(link, edit.apply(request("ACK", session, headers, Body.NONE), session.service));
    }

    void bye(Edit edit) {
        bye(sessions.required(), edit, false);
    }

    private void bye(Session session, Edit edit, boolean background) {
        Link link = session.dialog().link();
        SipMessage request =
                edit.apply(request("BYE", session, headers("BYE", session, link), Body.NONE), session.service);
        sessions.remove(session);
        sip.transactions().send(link, request, background, response -> {});
    }

    /** Cancels a call that still rings, and ends every other. */
    void endAll() {
        for (Session session : sessions.all()) {
            ClientTransaction invite = lastInvite()
                    .filter(sent -> session.dialog().holds(sent.request()))
                    .orElse(null);
            if (invite != null
                    && !invite.isAnswered()
                    && invite.request().tag("To").isEmpty()) {
                sessions.remove(session);
                invite.provisional()
                        .ifPresent(ringing -> sip.transactions()
                                .send(invite.link(), invite.sibling("CANCEL", invite.request()), true, response -> {}));
            } else {
                if (invite != null && invite.needsAck()) {
                    acknowledge(session, invite, Edit.NONE);
                }
                bye(session, Edit.NONE, true);
            }
        }
    }

    private Optional<ClientTransaction> lastInvite() {
        return sip.transactions().sent().filter(ClientTransaction::isInvite).findFirst();
    }

    private void send(Session session, Link link, Edit edit, SipMessage built) {
        SipMessage request = edit.apply(built, session.service);
        session.follow(View.of(request, session.service));
        session.implicitRequestNoted = false;
        Session.sdpOf(request).ifPresent(offer -> session.localSdp = offer);
        sip.transactions().send(link, request, false, response -> {
            session.dialog().confirm(response);
            Session.sdpOf(response)
                    .filter(answer -> response.status() < 300)
                    .ifPresent(answer -> session.remoteSdp = answer);
            if (response.status() >= 300 && request.tag("To").isEmpty()) {
                sessions.remove(session);
            }
        });
    }

    private Body offer(Session session) {
        return Body.of(Part.of(Sdp.TYPE, sessions.offer(session).encode()));
    }

    private static Headers headers(String method, Session session, Link link) {
        return session.dialog().headers(method, link, MAX_FORWARDS, Addresses.hostOf(session.identity));
    }

    private Headers inviteHeaders(Session session, Link link) {
        Service service = session.service;
        return headers("INVITE", session, link)
                .plus("P-Asserted-Identity", "<" + sip.identity(Identity.PSI, service) + ">")
                .plus("P-Called-Party-ID", "<" + sip.registrar().publicUser() + ">")
                .plus("Supported", "100rel, timer, tdialog, norefersub")
                .plus("Session-Expires", "1800")
                .plus("P-Early-Media", "inactive")
                .plus("Contact", Addresses.focus(session.identity, service))
                .plus("Accept", Sdp.TYPE + ", " + service.infoType())
                .plus("Accept-Contact", Addresses.acceptContact(Addresses.icsiRef(service, true)))
                .plus("Accept-Contact", Addresses.acceptContact(Addresses.featureTag(service, true)));
    }

    private static SipMessage request(String method, Session session, Headers headers, Body body) {
        return SipMessage.of(new StartLine.RequestLine(method, session.dialog().target()), headers, body);
    }

    private SipMessage withParties(Session session, SipMessage request) {
        return Edit.set(
                request,
                session.service,
                "info/request-uri",
                sip.identity(Identity.USER_A, session.service),
                "info/calling-user-id",
                sip.identity(Identity.USER_B, session.service));
    }

    /** Tables 5.5.3.2.2-1 and -2. */
    private SipMessage withCallInfo(Session session, SipMessage request) {
        SipMessage described = withParties(session, request);
        return session.privateCall
                ? Edit.set(described, session.service, "info/session-type", "private")
                : Edit.set(
                        described,
                        session.service,
                        "info/session-type",
                        "prearranged",
                        "info/calling-group-id",
                        sip.identity(Identity.GROUP_A, session.service));
    }
}
