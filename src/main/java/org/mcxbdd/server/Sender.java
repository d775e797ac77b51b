package org.mcxbdd.server;

import static java.util.Objects.requireNonNull;

import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;

/** What steps have the server send. */
public final class Sender {
    private final Wire wire;
    private final Inbox inbox;
    private final Parts parts;
    private boolean ackDue;

    Sender(Wire wire, Inbox inbox, Parts parts) {
        this.wire = wire;
        this.inbox = inbox;
        this.parts = parts;
    }

    /** A request with the status that the UE got, which is not the step's when the server had answered by itself. */
    public record Answered(SipMessage request, int status) {}

    /** Answers the last SIP request that a step took. */
    public Answered answer(Status status, Edit edit) {
        synchronized (wire) {
            Arrival request = inbox.toAnswer(SipMessage.class);
            ServerTransaction transaction = (ServerTransaction) requireNonNull(request.exchange());
            if (!transaction.isAnswered()) {
                parts.responder().answer(transaction, status, edit);
            } else if (edit.rows().isEmpty()) {
                transaction.claimResponse();
            } else {
                throw new InputException(
                        "the server has answered this request by itself, so a table cannot change the answer."
                                + " Begin with a client \"that is switched off\" to answer it in a step.");
            }
            if (transaction.isAnswered()) {
                inbox.answered(request);
            }
            if (transaction.request().isRequest("CANCEL") && transaction.status() == 200) {
                parts.dispatcher().cancelled(transaction.request());
            }
            ackDue = transaction.request().isRequest("INVITE") && transaction.isAnswered();
            wire.cell().connectionUsed();
            return new Answered(transaction.request(), transaction.status());
        }
    }

    /** Leaves the last SIP request that a step took without an answer. Its retransmissions are absorbed. */
    public void neverAnswer() {
        synchronized (wire) {
            Arrival request = inbox.toAnswer(SipMessage.class);
            if (request.standing() == Arrival.Standing.SERVED) {
                throw new InputException("the server has answered this request by itself.");
            }
            inbox.answered(request);
        }
    }

    /** Takes up the answer that the last HTTP request which a step took has had, and returns its status. */
    public int claimHttpAnswer() {
        synchronized (wire) {
            Arrival request = inbox.toAnswer(HttpMessage.class);
            inbox.answered(request);
            Https.Answered answered = (Https.Answered) requireNonNull(request.exchange());
            answered.response().claim();
            return answered.reply().response().status();
        }
    }

    public void setTemporaryGroup(boolean formed) {
        synchronized (wire) {
            documents().regroup(formed);
        }
    }

    public boolean isGroupKeyWatched() {
        synchronized (wire) {
            return parts.documents()
                    .filter(server -> server.isWatched(wire.service(), DocumentSet.GROUP_KEY))
                    .isPresent();
        }
    }

    private DocumentSubscriptions documents() {
        return parts.documents().orElseThrow(() -> new InputException("there are documents only with preamble: full."));
    }

    public void answerMsrp(int status) {
        synchronized (wire) {
            parts.msrp().answer(status);
        }
    }

    public void send(Outgoing message, Service service, Edit edit) {
        synchronized (wire) {
            switch (message) {
                case NOTIFY -> parts.subscriptions().notifyUe(false, edit);
                case NOTIFY_PROGRESS -> parts.subscriptions().notifyUe(true, edit);
                case NOTIFY_CONFIGURATION -> documents().notifyUe(service, DocumentSet.CONFIGURATION, edit);
                case NOTIFY_GROUP -> documents().notifyUe(service, DocumentSet.GROUP, edit);
                case NOTIFY_GROUP_KEY -> documents().notifyUe(service, DocumentSet.GROUP_KEY, edit);
                case MESSAGE_CSK -> parts.messages().bringClientKey(service, edit);
                case MESSAGE_ACCEPTING -> parts.messages().acceptRequest(service, edit);
                case MESSAGE_SELECT_GROUP -> parts.messages().askToSelectGroup(service, edit);
                case MESSAGE_AFFILIATE -> parts.messages().askToAffiliate(service, edit);
                case MESSAGE_LOCATION -> parts.messages().configureLocation(service, edit);
                case MESSAGE_SDS -> parts.messages().shortData(service, edit);
                case INVITE_GROUP -> parts.calls().invite(service, false, edit);
                case INVITE_PRIVATE -> parts.calls().invite(service, true, edit);
                case REINVITE -> parts.calls().reinvite(edit);
                case REINVITE_WITHOUT_SDP -> parts.calls().reinviteWithoutSdp(edit);
                case UPDATE -> parts.calls().update(edit);
                case PRACK -> parts.calls().prack(edit);
                case ACK -> parts.calls().ack(edit);
                case BYE -> parts.calls().bye(edit);
                case MSRP_SDS -> parts.msrp().send(parts.sessions().required(), Body.mixed(ShortData.message()), edit);
                case MSRP_DELIVERED ->
                    parts.msrp().reportDelivery(parts.sessions().required(), edit);
            }
            wire.cell().connectionUsed();
        }
    }

    public void send(ControlType type, Edit edit) {
        synchronized (wire) {
            parts.control().send(type, parts.sessions().required(), parts.media(), edit);
            wire.cell().connectionUsed();
        }
    }

    /** The server's latest SIP request whose final response no step has seen. */
    public ClientTransaction awaited() {
        synchronized (wire) {
            return parts.sip()
                    .transactions()
                    .sent()
                    .filter(ClientTransaction::isAwaited)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "the UE has no request to answer: a step \"the server sends ...\" must come first."));
        }
    }

    public String takeAwaitedMsrp() {
        synchronized (wire) {
            return parts.msrp().takeAwaited();
        }
    }

    /** Whether the server's last answer was a final one to an INVITE. */
    public boolean isAckDue() {
        synchronized (wire) {
            return ackDue;
        }
    }

    public boolean isProvisionalReliable() {
        synchronized (wire) {
            return parts.calls().provisionalIsReliable();
        }
    }

    public boolean isImplicitRequestNoted() {
        synchronized (wire) {
            return parts.sessions()
                    .current()
                    .filter(session -> session.implicitRequestNoted)
                    .isPresent();
        }
    }

    public boolean isAcknowledgementAsked() {
        synchronized (wire) {
            return parts.control().acknowledgementAsked();
        }
    }
}
