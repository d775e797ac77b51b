package org.mcxbdd.client.sip;

import gov.nist.javax.sip.header.RSeq;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import java.text.ParseException;
import java.util.Objects;
import java.util.Optional;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.client.io.Protection;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;

/** A request from the server, to be answered unless it is an ACK. The stack absorbs its retransmissions. */
public final class Incoming {
    private final SIPRequest request;
    private final @Nullable ServerTransaction transaction;
    private final Leg leg;

    private final Headers headers;
    private Body body;

    Incoming(SIPRequest request, @Nullable ServerTransaction transaction, Leg leg) {
        this.request = request;
        this.transaction = transaction;
        this.leg = leg;

        headers = Content.headers(request);
        body = Content.body(request, headers);
    }

    public String method() {
        return request.getMethod();
    }

    public Headers headers() {
        return headers;
    }

    public Body body() {
        return body;
    }

    /** Opens the body, and protects all that follows on this leg in the same way. A request that fails is refused. */
    public boolean admit(Protection<Body> protection) {
        leg.protect(protection);
        Optional<Body> clear = protection.open(body);
        body = clear.orElse(Body.NONE);
        if (clear.isEmpty() && transaction != null) {
            respond(403, warning("139 integrity protection check failed"), Body.NONE);
        }
        return clear.isPresent();
    }

    /** A Warning header with one of the texts of TS 24.379 4.4.2. */
    public static Headers warning(String text) {
        return Headers.NONE.plus("Warning", "399 user-a \"" + text + "\"");
    }

    public Leg leg() {
        return leg;
    }

    /** Whether the sender supports or requires an extension. */
    public boolean allows(String option) {
        return headers.items("Supported").stream().anyMatch(item -> item.main().equalsIgnoreCase(option))
                || headers.items("Require").stream()
                        .anyMatch(item -> item.main().equalsIgnoreCase(option));
    }

    public void respond(int status) {
        respond(status, Headers.NONE, Body.NONE);
    }

    public void respond(int status, Headers more, Body with) {
        Attempt.toSend(
                "response " + status,
                () -> Objects.requireNonNull(transaction).sendResponse(response(status, more, with)));
    }

    /** Sends a provisional response that requires 100rel, and repeats it until its PRACK (RFC 3262). */
    public void respondReliably(int status, Headers more) {
        Attempt.toSend("response " + status, () -> {
            SIPResponse response = response(status, more.plus("Require", "100rel"), Body.NONE);
            response.setHeader(new FirstRSeq());
            Objects.requireNonNull(transaction).getDialog().sendReliableProvisionalResponse(response);
        });
    }

    private SIPResponse response(int status, Headers more, Body with) throws ParseException, SipException {
        SIPResponse response = request.createResponse(status);
        if (status > 100 && response.getToTag() == null) {
            response.setToTag(leg.localTag());
        }
        if (method().equals("INVITE") && status > 100 && status < 300 && request.getRecordRouteHeaders() != null) {
            // The stack copies these only into the responses that create a dialog.
            response.setHeader(request.getRecordRouteHeaders());
        }
        Content.write(response, more, leg.protection().seal(with));
        return response;
    }

    /** The stack keeps the bytes for retransmission before it picks a number, so this header has one from the start. */
    private static final class FirstRSeq extends RSeq {
        private static final long serialVersionUID = 1L;

        FirstRSeq() {
            sequenceNumber = 1;
        }

        @Override
        public void setSeqNumber(long picked) {
            // The number stays the one that is in those bytes.
        }
    }
}
