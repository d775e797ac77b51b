package org.mcxbdd.client.sip;

import gov.nist.javax.sip.address.AddressFactoryImpl;
import gov.nist.javax.sip.message.SIPRequest;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.TransactionState;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.client.io.Protection;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;

/** All that shares one Call-ID: requests outside a dialog, and the dialog that one of them may create. */
public final class Leg {
    private final UserAgent agent;
    private final String callId;
    private final String localTag = UUID.randomUUID().toString().substring(0, 8);
    private long sequence;
    private @Nullable ClientTransaction initial;
    private @Nullable Dialog dialog;
    private Consumer<Incoming> listener;
    private Protection<Body> protection = Protection.none();

    Leg(UserAgent agent, String callId, Consumer<Incoming> listener) {
        this.agent = agent;
        this.callId = callId;
        this.listener = listener;
    }

    /** Where a request outside a dialog goes, and between whom. */
    public record Addressing(String requestUri, String from, String to) {}

    /** Sends a request outside a dialog. */
    public void start(String method, Addressing addressing, Headers headers, Body body, Consumer<Reply> onReply) {
        Attempt.toSend(method, () -> {
            SIPRequest request = new SIPRequest();
            request.setRequestURI(new AddressFactoryImpl().createURI(addressing.requestUri()));
            request.setMethod(method);
            Headers all = headers.plus("Max-Forwards", "70")
                    .plus("From", "<" + addressing.from() + ">;tag=" + localTag)
                    .plus("To", "<" + addressing.to() + ">")
                    .plus("Call-ID", callId)
                    .plus("CSeq", ++sequence + " " + method);
            ClientTransaction transaction = agent.prepare(request, all, protection.seal(body), opening(onReply));
            initial = transaction;
            dialog = transaction.getDialog();
            transaction.sendRequest();
        });
    }

    /** Sends a request in the dialog. */
    public void send(String method, Headers headers, Body body, Consumer<Reply> onReply) {
        Attempt.toSend(method, () -> {
            SIPRequest request = (SIPRequest) dialog().createRequest(method);
            dialog().sendRequest(agent.prepare(request, headers, protection.seal(body), opening(onReply)));
        });
    }

    /** A response cannot be refused, so a body that does not open counts as none. */
    private Consumer<Reply> opening(Consumer<Reply> onReply) {
        return reply -> onReply.accept(new Reply(
                reply.status(), reply.headers(), protection.open(reply.body()).orElse(Body.NONE)));
    }

    /** Whether the first request has had a provisional response and no final one (RFC 3261 9.1). */
    public boolean canCancel() {
        return initial != null && TransactionState.PROCEEDING.equals(initial.getState());
    }

    public void cancel() {
        Attempt.toSend("CANCEL", () -> {
            SIPRequest request = (SIPRequest) Objects.requireNonNull(initial).createCancel();
            agent.prepare(request, Headers.NONE, Body.NONE, reply -> {}).sendRequest();
        });
    }

    /** The value of a Target-Dialog header, whose tags are named as its recipient sees them (RFC 4538 3). */
    public String asTarget() {
        return callId + ";local-tag=" + dialog().getRemoteTag() + ";remote-tag=" + localTag;
    }

    /** Has the server's requests with this Call-ID delivered here, until {@link #forget}. */
    public void listen(Consumer<Incoming> changed) {
        listener = changed;
        agent.legs().put(callId, this);
    }

    public void forget() {
        agent.legs().remove(callId);
    }

    void deliver(Incoming request, @Nullable Dialog its) {
        dialog = dialog == null ? its : dialog;
        if (request.admit(protection)) {
            listener.accept(request);
        }
    }

    void protect(Protection<Body> changed) {
        protection = changed;
    }

    Protection<Body> protection() {
        return protection;
    }

    String localTag() {
        return localTag;
    }

    private Dialog dialog() {
        return Objects.requireNonNull(dialog, "there is no dialog");
    }
}
