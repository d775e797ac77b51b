package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.ANY_REQUEST;
import static org.mcxbdd.rules.Conditions.ANY_RESPONSE;
import static org.mcxbdd.rules.Conditions.ASKED;
import static org.mcxbdd.rules.Conditions.OF_A_SERVICE;
import static org.mcxbdd.rules.Conditions.has;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.sip;
import static org.mcxbdd.rules.Conditions.status;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Expectations.matches;
import static org.mcxbdd.rules.Purpose.SESSION;
import static org.mcxbdd.rules.Source.ACTION;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Source.section;

import java.util.List;
import org.mcxbdd.journal.Transport;

/** The rules that requests and responses share. */
final class AnySipTable {
    private static final Condition READABLE = ANY_REQUEST.or(ANY_RESPONSE);
    private static final Condition ON_A_STREAM = new Condition(
            "over TCP or TLS",
            facts -> facts.hop().filter(hop -> hop.transport() != Transport.UDP).isPresent());
    private static final Condition BINDS = sip(
            "with Contact",
            message -> message.uriOf("Contact").filter(uri -> !uri.equals("*")).isPresent());
    private static final Expectation ESCAPED = matches("colons written as %3A", "[^:]*");

    static final List<Table> ALL = List.of(
            Table.of("RFC3261/message", "Any SIP message", section("18.3"), READABLE)
                    .expect("Content-Length", isPresent(), ON_A_STREAM),
            Table.of("RFC3840", "Feature tags in any SIP message", section("9"), READABLE)
                    .expect("Contact;+g.3gpp.icsi-ref", ESCAPED, has("Contact;+g.3gpp.icsi-ref"))
                    .expect("Accept-Contact;+g.3gpp.icsi-ref", ESCAPED, has("Accept-Contact;+g.3gpp.icsi-ref")),
            Table.of("5.5.2", "Any SIP message of a service", SUITE, READABLE.and(OF_A_SERVICE))
                    .expect("Via/host", Addresses.UE_HOST, ANY_REQUEST.and(has("Via")))
                    .expect(
                            Probe.of("Contact").map(Addresses::hostOf).aspect("host"),
                            Addresses.UE_HOST,
                            BINDS.unless(status(300, 399)))
                    .expect(BodyPart.SDP, ACTION, request("UPDATE").and(ASKED))
                    .with(SharedRows.CALL_CONTACT, request("UPDATE").and(when(SESSION))));

    private AnySipTable() {}
}
