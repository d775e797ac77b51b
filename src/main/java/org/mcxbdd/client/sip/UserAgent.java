package org.mcxbdd.client.sip;

import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.TooManyListenersException;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.DialogTerminatedEvent;
import javax.sip.IOExceptionEvent;
import javax.sip.InvalidArgumentException;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.SipListener;
import javax.sip.SipProvider;
import javax.sip.TimeoutEvent;
import javax.sip.TransactionTerminatedEvent;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.client.io.Loop;
import org.mcxbdd.client.io.Protection;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.environment.DriverSettings.SipTransport;

/** One SIP port. It acknowledges each 2xx to an INVITE by itself. Use it on the loop only. */
public final class UserAgent {
    private final Map<String, Leg> legs = new HashMap<>();
    private final Loop loop;

    private final Stack stack;
    private final SipProvider provider;
    private final InetSocketAddress address;
    private Consumer<Incoming> listener = request -> request.respond(480);

    /** What waits for the final response of a client transaction. */
    private record Waiting(Consumer<Reply> onReply) {}

    /** Listens at {@code local}, whose port may be 0. */
    public UserAgent(Loop loop, InetSocketAddress local, InetSocketAddress server, SipTransport transport) {
        this.loop = loop;

        try {
            Sockets sockets = new Sockets(local, transport);
            address = new InetSocketAddress(local.getAddress(), sockets.port());
            stack = new Stack(loop, sockets, server, transport);
            provider = stack.listen(local.getAddress());
            provider.addSipListener(new Events());
        } catch (IOException | SipException | InvalidArgumentException | TooManyListenersException e) {
            throw new ClientException("it cannot listen at " + Hosts.text(local), e);
        }
    }

    public InetSocketAddress address() {
        return address;
    }

    /** Has the requests outside a dialog delivered here. */
    public void listen(Consumer<Incoming> changed) {
        listener = changed;
    }

    public Leg newLeg(Protection<Body> protection) {
        Leg leg = new Leg(this, UUID.randomUUID().toString(), listener);
        leg.protect(protection);
        return leg;
    }

    /** Frees the port and the stack's threads, and sends nothing. */
    public void close() {
        stack.stopStack();
    }

    Map<String, Leg> legs() {
        return legs;
    }

    ClientTransaction prepare(SIPRequest request, Headers headers, Body body, Consumer<Reply> onReply)
            throws ParseException, SipException {
        Content.write(request, headers, body);
        ClientTransaction transaction = provider.getNewClientTransaction(request);
        if (!request.getMethod().equals("CANCEL")) {
            request.getTopmostVia().setRPort();
        }
        transaction.setApplicationData(new Waiting(onReply));
        return transaction;
    }

    private void received(RequestEvent event) throws SipException {
        SIPRequest request = (SIPRequest) event.getRequest();
        String callId = request.getCallId().getCallId();
        Leg known = legs.get(callId);
        if (request.getMethod().equals("ACK")) {
            if (known != null) {
                known.deliver(new Incoming(request, null, known), null);
            }
            return;
        }
        ServerTransaction transaction = event.getServerTransaction() != null
                ? event.getServerTransaction()
                : provider.getNewServerTransaction(request);
        Leg leg = known != null ? known : new Leg(this, callId, listener);
        Incoming incoming = new Incoming(request, transaction, leg);
        if (known == null && (request.hasToTag() || request.getMethod().equals("CANCEL"))) {
            incoming.respond(481);
        } else {
            leg.deliver(incoming, transaction.getDialog());
        }
    }

    private void received(ResponseEvent event) throws SipException, InvalidArgumentException {
        SIPResponse response = (SIPResponse) event.getResponse();
        if (!response.isFinalResponse() || event.getClientTransaction() == null) {
            return;
        }
        Headers headers = Content.headers(response);
        Reply reply = new Reply(response.getStatusCode(), headers, Content.body(response, headers));
        if (reply.isSuccess() && response.getCSeq().getMethod().equals("INVITE")) {
            Dialog dialog = event.getDialog();
            dialog.sendAck(dialog.createAck(response.getCSeq().getSeqNumber()));
        }
        complete(event.getClientTransaction(), reply);
    }

    private static void complete(@Nullable ClientTransaction transaction, Reply reply) {
        if (transaction != null && transaction.getApplicationData() instanceof Waiting waiting) {
            transaction.setApplicationData(null);
            waiting.onReply().accept(reply);
        }
    }

    /** The stack swallows what a listener throws, so each event goes through the loop's guard. */
    private final class Events implements SipListener {
        @Override
        public void processRequest(RequestEvent event) {
            loop.guard(() -> Attempt.toSend("response", () -> received(event)));
        }

        @Override
        public void processResponse(ResponseEvent event) {
            loop.guard(() -> Attempt.toSend("ACK", () -> received(event)));
        }

        @Override
        public void processTimeout(TimeoutEvent event) {
            loop.guard(() -> complete(event.getClientTransaction(), new Reply(408, Headers.NONE, Body.NONE)));
        }

        @Override
        public void processIOException(IOExceptionEvent event) {
            // A request that cannot be sent throws to its sender, and one that is lost times out.
        }

        @Override
        public void processTransactionTerminated(TransactionTerminatedEvent event) {
            // Its final response or its timeout has been handled.
        }

        @Override
        public void processDialogTerminated(DialogTerminatedEvent event) {
            // The message that ended it has been handled.
        }
    }
}
