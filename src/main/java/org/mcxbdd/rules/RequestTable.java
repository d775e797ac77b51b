package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.ANY_REQUEST;
import static org.mcxbdd.rules.Conditions.INITIAL;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isBetween;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Expectations.matches;
import static org.mcxbdd.rules.Source.section;

/** RFC 3261 8.1.1: what every request holds. */
final class RequestTable {
    private static final Value METHOD =
            Value.known("the request's method", facts -> facts.sip().method());
    private static final Value TRANSPORT = Value.of(
            "the transport that carried it",
            "a saved message has no transport",
            facts -> facts.hop().map(hop -> hop.transport().name()));
    private static final Expectation ONE_SIP_URI = Expectation.of(Expectation.Due.that(
                    "one SIP URI", uris -> uris.size() == 1 && uris.get(0).regionMatches(true, 0, "sip", 0, 3))
            .matcher());

    static final Table TABLE = Table.of("RFC3261/request", "Any SIP request", section("8.1.1"), ANY_REQUEST)
            .expect("Request-URI/base", matches("no user part", "[^@]*"), section("10.2"), request("REGISTER"))
            .expect("Via;branch", matches("starts with z9hG4bK", "(?i)z9hG4bK.+"))
            .expect("Via/transport", is(TRANSPORT), section("18.1.1"))
            .expect("From", isPresent())
            .expect("From;tag", hasValue())
            .expect("To", isPresent())
            .expect("To;tag", isAbsent(), INITIAL.unless(request("CANCEL")))
            .expect("Call-ID", hasValue())
            .expect("CSeq/number", isBetween(0, Integer.MAX_VALUE))
            .expect("CSeq/method", is(METHOD))
            .expect("Max-Forwards", isBetween(1, 255))
            .expect("Contact", ONE_SIP_URI, request("INVITE", "SUBSCRIBE", "REFER", "UPDATE"));

    private RequestTable() {}
}
