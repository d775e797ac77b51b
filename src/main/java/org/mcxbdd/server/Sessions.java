package org.mcxbdd.server;

import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;

/** The calls and pre-established sessions that are alive, and the server's answers to the UE's requests in them. */
final class Sessions {
    private final SipStack sip;
    private final MediaPorts media;
    private final Deque<Session> alive = new ArrayDeque<>();

    Sessions(SipStack sip, MediaPorts media) {
        this.sip = sip;
        this.media = media;
    }

    /** The newest session. */
    Optional<Session> current() {
        return Optional.ofNullable(alive.peek());
    }

    Session required() {
        return current()
                .orElseThrow(() -> new InputException("there is no call or session here. Begin with a state such as"
                        + " \"Given the client is in a group call\"."));
    }

    List<Session> all() {
        return List.copyOf(alive);
    }

    void add(Session session) {
        alive.push(session);
    }

    void remove(Session session) {
        alive.remove(session);
    }

    private Optional<Session> holding(SipMessage request) {
        return alive.stream().filter(session -> session.dialog().holds(request)).findFirst();
    }

    /** An 18x or 2xx to an INVITE or UPDATE: Table 5.5.2.17.1.2-1, condition INVITE-RSP. */
    SipMessage accept(ServerTransaction transaction, SipMessage bare) {
        SipMessage request = transaction.request();
        Session session = holding(request).orElseGet(() -> begin(transaction, bare));
        Headers headers = bare.headers();
        if (request.tag("To").isEmpty()) {
            headers = headers.with(
                    "Record-Route",
                    List.of(
                            "<sip:pcscf.other.com;lr>",
                            "<sip:scscf.other.com;lr>",
                            "<sip:orig@" + Addresses.S_CSCF + ";lr>",
                            sip.ports().route(transaction.origin().link().transport())));
        }
        headers = headers.plus("Contact", Addresses.focus(session.identity, session.service));
        String asserted = "<" + sip.identity(Identity.PSI, session.service) + ">";
        if (bare.status() < 200) {
            headers = headers.plus("Supported", "norefersub");
            return bare.withHeaders(
                    bare.status() == 183
                            ? headers.plus("P-Answer-State", "Unconfirmed").plus("P-Asserted-Identity", asserted)
                            : headers);
        }
        headers = headers.plus("Require", "timer")
                .plus("Session-Expires", "3600;refresher=uac")
                .plus("Supported", "norefersub, tdialog, explicitsub, nosub");
        InetAddress address = sip.environment().server().address();
        Optional<Sdp> sdp = Session.sdpOf(request)
                .map(offer -> SdpWriter.answer(session, offer, media, address))
                .or(() -> Optional.of(request)
                        .filter(any -> request.isRequest("INVITE"))
                        .map(any -> offer(session)));
        return SipMessage.of(
                bare.startLine(),
                headers,
                sdp.map(description -> Body.of(Part.of(Sdp.TYPE, description.encode())))
                        .orElse(Body.NONE));
    }

    Sdp offer(Session session) {
        return SdpWriter.offer(session, media, sip.environment().server().address());
    }

    /** An INVITE that asks for no kind of call is one for a pre-established session. */
    private Session begin(ServerTransaction transaction, SipMessage response) {
        Service service = transaction.service();
        boolean preEstablished = transaction
                .read(service == Service.MCDATA ? "info/request-type" : "info/session-type")
                .isEmpty();
        Session session = new Session(
                service,
                preEstablished,
                sip.identity(preEstablished ? Identity.PRE_ESTABLISHED_SESSION : Identity.SESSION, service));
        session.dialog = Dialog.accepted(sip.ports(), transaction, response);
        add(session);
        return session;
    }

    /** Follows the final response that the server has sent, as a step's table may have changed it. */
    void answered(ServerTransaction transaction, SipMessage response) {
        SipMessage request = transaction.request();
        boolean accepted = response.status() < 300;
        if (request.isRequest("REFER") && accepted) {
            current().ifPresent(session -> {
                session.priority = Session.Priority.NORMAL;
                transaction.view().referred().ifPresent(session::follow);
            });
        }
        holding(request).ifPresent(session -> {
            if (request.isRequest("BYE")
                    || (!accepted
                            && request.isRequest("INVITE")
                            && request.tag("To").isEmpty())) {
                remove(session);
            } else if (accepted && (request.isRequest("INVITE") || request.isRequest("UPDATE"))) {
                negotiated(session, transaction, response);
            }
        });
    }

    private static void negotiated(Session session, ServerTransaction transaction, SipMessage response) {
        session.dialog().refresh(transaction);
        session.follow(transaction.view());
        Session.sdpOf(transaction.request()).ifPresent(offer -> session.remoteSdp = offer);
        Session.sdpOf(response).ifPresent(answer -> session.localSdp = answer);
        Set<String> agreed = Session.sdpOf(response)
                .flatMap(answer -> answer.media("application"))
                .map(control -> control.fmtp(session.service.title()).keySet())
                .orElse(Set.of());
        session.implicitRequestNoted = agreed.contains("mc_implicit_request") && !agreed.contains("mc_granted");
        session.implicitRequestOpen = session.implicitRequestNoted;
    }
}
