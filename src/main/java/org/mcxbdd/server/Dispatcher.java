package org.mcxbdd.server;

import java.util.Optional;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Entry.Protocol;
import org.mcxbdd.transport.Link;

/** Sorts the UE's SIP messages: retransmissions, background traffic, coming into service, and what a step must see. */
final class Dispatcher {
    private final SipStack sip;
    private final Inbox inbox;
    private final Responder responder;
    private Mode mode = Mode.STEPS_ANSWER;

    /** What the server answers without a step, besides background traffic. */
    enum Mode {
        STEPS_ANSWER,
        /** Registration, service settings, and the subscriptions to configuration and groups. */
        SERVES_ENTRY,
        /** Everything: the scenario is over, and a client that is being switched off must not be kept waiting. */
        CLOSING
    }

    Dispatcher(SipStack sip, Inbox inbox, Responder responder) {
        this.sip = sip;
        this.inbox = inbox;
        this.responder = responder;
    }

    void setMode(Mode now) {
        mode = now;
    }

    void received(Link link, SipMessage message) {
        if (message.isResponse()) {
            sip.transactions().response(link, message);
        } else if (!message.isRequest()) {
            inbox.add(sip.wire().hear(Protocol.SIP, link, message, false), Arrival.Standing.UNPROMPTED, null);
        } else if (!sip.transactions().absorb(link, message)) {
            Wire.Heard heard = sip.wire().hear(Protocol.SIP, link, message, mode == Mode.CLOSING);
            if (message.isRequest("ACK")) {
                acknowledgement(heard, message);
            } else {
                request(heard, message);
            }
        }
    }

    private void acknowledgement(Wire.Heard heard, SipMessage ack) {
        sip.transactions().add(ack, null);
        Optional<ServerTransaction> invite = inviteOf(ack).filter(ServerTransaction::isAnswered);
        invite.ifPresent(Exchange::stop);
        Arrival.Standing standing = invite.map(
                        answered -> answered.status() < 300 ? Arrival.Standing.PROMPTED : Arrival.Standing.OPTIONAL)
                .orElse(Arrival.Standing.UNPROMPTED);
        if (invite.filter(ServerTransaction::isBackground).isEmpty()) {
            inbox.add(heard, standing, null);
        }
    }

    /** The request is given as it came, which is how its retransmissions will look. */
    private void request(Wire.Heard heard, SipMessage request) {
        boolean background = heard.sighting().isBackground()
                || sip.registrar().resynchronises(request)
                || sip.registrar().clearsOldBindings(request);
        boolean entry = mode != Mode.STEPS_ANSWER && isEntry(request);
        // What a step will answer is read as a message of the scenario's service, whatever it claims to be.
        Service service = (background || entry)
                ? heard.cleared()
                        .service()
                        .or(heard.sighting()::service)
                        .orElse(sip.wire().service())
                : sip.wire().service();
        ServerTransaction transaction =
                new ServerTransaction(sip.wire(), sip.ports(), heard, service, background || mode == Mode.CLOSING);
        sip.transactions().add(request, transaction);
        sip.registrar().heard(transaction);
        if (background) {
            responder.serve(transaction);
        } else if (entry) {
            responder.serve(transaction);
            inbox.add(heard, Arrival.Standing.SERVED, transaction);
        } else if (mode == Mode.CLOSING) {
            dismiss(transaction);
        } else {
            if (request.isRequest("INVITE") && request.tag("To").isEmpty()) {
                transaction.activateBearer();
            }
            inbox.add(heard, Arrival.Standing.UNPROMPTED, transaction);
        }
    }

    private boolean isEntry(SipMessage request) {
        return request.isRequest("REGISTER")
                || (request.isRequest("PUBLISH") && request.event().equals("poc-settings"))
                || (DocumentRequests.isOne(request) && sip.wire().protection().isPresent());
    }

    /** Lets the UE end what it wants to end, and refuses the rest. */
    void dismiss(ServerTransaction transaction) {
        SipMessage request = transaction.request();
        boolean ends = request.isRequest("BYE")
                || request.isRequest("CANCEL")
                || request.expires().equals(Optional.of(0L));
        responder.answerAlone(transaction, ends ? 200 : 480);
    }

    /** RFC 3261 9.2: the INVITE that an accepted CANCEL names ends with 487. */
    void cancelled(SipMessage cancel) {
        inviteOf(cancel).filter(invite -> !invite.isAnswered()).ifPresent(invite -> responder.answerAlone(invite, 487));
    }

    private Optional<ServerTransaction> inviteOf(SipMessage request) {
        return sip.transactions()
                .received()
                .filter(known -> known.isInviteOf(request))
                .reduce((older, newer) -> newer);
    }
}
