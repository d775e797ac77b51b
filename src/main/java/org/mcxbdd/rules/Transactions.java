package org.mcxbdd.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Via;

/**
 * The recent requests of one side. Each is found in more than one way, so that a response with one wrong header still
 * meets its request and the finding names that header.
 */
final class Transactions {
    private final Remembered<Transaction> known = new Remembered<>();

    void put(Transaction transaction) {
        SipMessage request = transaction.request();
        keys(request, request.method()).forEach(key -> known.put(key, transaction, request));
    }

    Optional<Transaction> answeredBy(SipMessage response) {
        return find(keys(response, response.method()));
    }

    /** The INVITE that an ACK or a CANCEL is about. */
    Optional<Transaction> inviteOf(SipMessage request) {
        return find(keys(request, "INVITE"));
    }

    private Optional<Transaction> find(List<String> keys) {
        for (String key : keys) {
            Optional<Transaction> found = known.get(key);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The closest match first. */
    private static List<String> keys(SipMessage message, String method) {
        List<String> keys = new ArrayList<>(3);
        Optional<String> branch = message.topVia().map(Via::branch).filter(value -> !value.isEmpty());
        branch.ifPresent(value -> keys.add("branch " + method + " " + value));
        message.cseq().ifPresent(cseq -> keys.add(cseq.number() + " " + method + " " + message.callId()));
        if (method.equals("INVITE") && message.isRequest()) {
            keys.add("latest " + message.callId());
        } else {
            branch.ifPresent(value -> keys.add("any method " + value));
        }
        return keys;
    }
}
