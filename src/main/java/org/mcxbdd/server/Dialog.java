package org.mcxbdd.server;

import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.transport.Link;

/** The server's side of a dialog, or of a request outside any (RFC 3261 12). */
final class Dialog {
    /** Table 5.5.2.5.2-1. */
    private static final long FIRST_SEQUENCE = 4711;

    private final SipPorts ports;
    private final String callId;
    private final String local;
    private String remote;
    private String target;
    private SipPorts.@Nullable Origin origin;
    private long sequence = FIRST_SEQUENCE - 1;

    private Dialog(
            SipPorts ports,
            String callId,
            String local,
            String remote,
            String target,
            SipPorts.@Nullable Origin origin) {
        this.ports = ports;
        this.callId = callId;
        this.local = local;
        this.remote = remote;
        this.target = target;
        this.origin = origin;
    }

    /** The dialog that a request of the UE and our response make. */
    static Dialog accepted(SipPorts ports, ServerTransaction transaction, SipMessage response) {
        SipMessage request = transaction.request();
        return new Dialog(
                ports,
                request.callId(),
                response.headers().first("To").orElse(""),
                request.headers().first("From").orElse(""),
                request.uriOf("Contact").or(() -> request.uriOf("From")).orElse(""),
                transaction.origin());
    }

    /** For a request that the server begins. */
    static Dialog begun(SipPorts ports, String from, Registrar registrar) {
        return new Dialog(
                ports,
                Tokens.next(),
                "<" + from + ">;tag=" + Tokens.next(),
                "<" + registrar.publicUser() + ">",
                registrar.contact(),
                registrar.origin());
    }

    boolean holds(SipMessage message) {
        return callId.equals(message.callId());
    }

    /** A target refresh request of the UE (RFC 3261 12.2.2). */
    void refresh(ServerTransaction transaction) {
        transaction.request().uriOf("Contact").ifPresent(contact -> target = contact);
        origin = transaction.origin();
    }

    /** The UE's response to a request that makes or refreshes the dialog. */
    void confirm(SipMessage response) {
        if (response.status() > 100 && response.status() < 300) {
            response.headers().first("To").ifPresent(to -> remote = to);
            response.uriOf("Contact").ifPresent(contact -> target = contact);
        }
    }

    Link link() {
        return ports.forRequest(target, origin);
    }

    String target() {
        return target;
    }

    /** The headers of the next request, which comes by way of the P-CSCF and then these hosts. */
    Headers headers(String method, Link link, int maxForwards, String... hosts) {
        return headers(method, ++sequence, link, maxForwards, hosts);
    }

    Headers headers(String method, long number, Link link, int maxForwards, String... hosts) {
        Headers headers = Headers.NONE.plus("Via", via(link.transport(), ports.address(link.transport())));
        for (String host : hosts) {
            headers = headers.plus("Via", via(Transport.UDP, Hosts.bracketed(host)));
        }
        return headers.plus("Max-Forwards", Integer.toString(maxForwards))
                .plus("From", local)
                .plus("To", remote)
                .plus("Call-ID", callId)
                .plus("CSeq", number + " " + method);
    }

    private static String via(Transport transport, String sentBy) {
        return "SIP/2.0/" + transport + " " + sentBy + ";branch=z9hG4bK" + Tokens.next();
    }
}
