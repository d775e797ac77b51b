package org.mcxbdd.server;

import java.util.Map;
import java.util.Optional;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;

/** Builds and sends the server's SIP responses, whether a step asks for one or the server answers by itself. */
final class Responder {
    private static final Map<Integer, String> REASONS = Map.of(
            200,
            "OK",
            401,
            "Unauthorized",
            403,
            "Forbidden",
            404,
            "Not Found",
            420,
            "Bad Extension",
            481,
            "Call/Transaction Does Not Exist",
            480,
            "Temporarily Unavailable",
            487,
            "Request Terminated");

    private final SipStack sip;
    private final Subscriptions subscriptions;
    private final Optional<DocumentSubscriptions> documents;
    private final Sessions sessions;
    private final Messages messages;

    Responder(
            SipStack sip,
            Subscriptions subscriptions,
            Optional<DocumentSubscriptions> documents,
            Sessions sessions,
            Messages messages) {
        this.sip = sip;
        this.subscriptions = subscriptions;
        this.documents = documents;
        this.sessions = sessions;
        this.messages = messages;
    }

    /** Answers as a working network would. */
    void serve(ServerTransaction transaction) {
        int status = transaction.request().isRequest("REGISTER")
                ? sip.registrar().statusFor(transaction)
                : documentsFor(transaction)
                        .map(server -> server.statusFor(transaction))
                        .orElse(200);
        answerAlone(transaction, (status == 200 && !transaction.inspection().isClean()) ? 403 : status);
    }

    private Optional<DocumentSubscriptions> documentsFor(ServerTransaction transaction) {
        return documents.filter(any -> DocumentRequests.isOne(transaction.request()));
    }

    void answerAlone(ServerTransaction transaction, int status) {
        respond(transaction, new Status(status, REASONS.getOrDefault(status, "")), Edit.NONE, true);
    }

    void answer(ServerTransaction transaction, Status status, Edit edit) {
        respond(transaction, status, edit, false);
    }

    private void respond(ServerTransaction transaction, Status status, Edit edit, boolean alone) {
        String method = transaction.request().method();
        int code = status.code();
        SipMessage built =
                SipMessage.of(new StartLine.StatusLine(code, status.reason()), headers(transaction, code), Body.NONE);
        if (code > 100 && code < 300 && (method.equals("INVITE") || method.equals("UPDATE"))) {
            built = sessions.accept(transaction, built);
        }
        SipMessage response = edit.apply(built, transaction.service());
        transaction.respond(response);
        if (response.status() < 200) {
            return;
        }
        sessions.answered(transaction, response);
        if (response.status() >= 300) {
            return;
        }
        switch (method) {
            case "SUBSCRIBE" ->
                documentsFor(transaction)
                        .ifPresentOrElse(
                                server -> server.subscribed(transaction, response),
                                () -> subscriptions.subscribed(transaction, response, alone));
            case "REGISTER", "PUBLISH" -> subscriptions.accepted(transaction, alone);
            case "MESSAGE" -> {
                if (!alone) {
                    subscriptions.accepted(transaction, false);
                    messages.accepted(transaction);
                }
            }
            default -> {}
        }
    }

    private Headers headers(ServerTransaction transaction, int code) {
        Headers headers = transaction.responseHeaders(code);
        if (code == 401) {
            return sip.registrar().challenge(transaction, headers);
        }
        if (code == 420) {
            return headers.with("Unsupported", transaction.request().headers().all("Require"));
        }
        if (code == 480) {
            // Table 5.5.2.19.4-1.
            return headers.plus("Warning", "399 " + Addresses.S_CSCF + " \"Temporarily unavailable\"");
        }
        if (code == 423) {
            return headers.plus("Min-Expires", "4294967295");
        }
        if (code / 100 != 2) {
            return headers;
        }
        return switch (transaction.request().method()) {
            case "REGISTER" -> sip.registrar().accept(transaction, headers);
            case "SUBSCRIBE" -> subscriptions.acceptSubscribe(transaction, headers);
            case "PUBLISH" -> subscriptions.acceptPublish(transaction, headers);
            case "REFER" -> headers.plus("Refer-Sub", "false").plus("Supported", "norefersub");
            case "OPTIONS" ->
                headers.plus(
                        "Allow",
                        "INVITE, ACK, BYE, CANCEL, MESSAGE, OPTIONS, PUBLISH, REFER, REGISTER, SUBSCRIBE, UPDATE");
            default -> headers;
        };
    }
}
