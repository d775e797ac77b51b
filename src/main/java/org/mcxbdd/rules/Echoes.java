package org.mcxbdd.rules;

import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.isSeen;

import java.util.Optional;
import java.util.function.Function;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Via;

/** What a response, an ACK or a CANCEL repeats from the request that it is about. */
final class Echoes {
    static final String NO_REQUEST = "no such request was seen";

    static final Value CALL_ID = of("that of the request", request -> Optional.of(request.callId()));
    static final Value CSEQ_NUMBER =
            of("that of the request", request -> request.cseq().map(cseq -> Long.toString(cseq.number())));
    static final Value BRANCH =
            of("that of the request", request -> request.topVia().map(Via::branch));

    /** The rows on From and To, less the To tag. */
    static final Table PARTIES = Table.ROWS
            .expect("Call-ID", isSeen(CALL_ID))
            .expect("From", is(of("that of the request", request -> request.uriOf("From"))))
            .expect("From;tag", is(of("that of the request", request -> request.tag("From"))))
            .expect("To", is(of("that of the request", request -> request.uriOf("To"))));

    /** The rows of a request that takes the way of its INVITE. */
    static final Table SAME_WAY = Table.ROWS
            .with(PARTIES)
            .expect("Request-URI", is(of("that of the request", request -> Optional.of(request.requestUri()))))
            .expect("Route", isExactly(uris("Route")))
            .expect("Via;branch", is(BRANCH));

    private Echoes() {}

    static Value of(String text, Function<SipMessage, Optional<String>> part) {
        return Value.of(text, NO_REQUEST, facts -> request(facts).flatMap(part));
    }

    static Value uris(String header) {
        return new Value(
                "that of the request",
                NO_REQUEST,
                facts -> request(facts).map(request -> Addresses.uris(request, header)));
    }

    static Optional<SipMessage> request(Facts facts) {
        return facts.memory().transaction().map(Transaction::request);
    }
}
