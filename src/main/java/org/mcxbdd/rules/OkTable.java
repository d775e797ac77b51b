package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.MCDATA_SDS;
import static org.mcxbdd.rules.Conditions.OF_A_SERVICE;
import static org.mcxbdd.rules.Conditions.responseTo;
import static org.mcxbdd.rules.Conditions.status;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.ifPresent;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Purpose.ANSWER;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.ICSI;

import java.util.function.Predicate;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.elements.Document;

/** Table 5.5.2.17.1.1-1: SIP 200 OK from the UE. */
final class OkTable {
    private static final Condition TO_AN_OFFER = responseTo("INVITE", "UPDATE");
    private static final Condition TIMED = ofRequest(
            "where the request had Session-Expires",
            transaction -> transaction.request().headers().has("Session-Expires"));
    private static final Condition OFFERED = ofRequest(
            "where the request had SDP", transaction -> transaction.offer().isPresent());

    /** The Contact of an MCPTT or MCVideo pre-established session needs no ICSI. */
    private static final Condition NEEDS_ICSI = when(ANSWER).or(MCDATA_SDS);

    private static final Value SESSION_INTERVAL = Echoes.of(
            "that of the request",
            request -> request.headers().item("Session-Expires").map(HeaderValue::main));

    private static final Table SESSION_ROWS = Table.ROWS
            .expect("Record-Route", isExactly(Echoes.uris("Record-Route")))
            .with(SharedRows.CALL_CONTACT)
            .with(SharedRows.SDS_CONTACT)
            .expect("Contact;+g.3gpp.icsi-ref", lists(ICSI), NEEDS_ICSI)
            .expect("Require", lists("timer"), TIMED)
            .expect("Session-Expires", is(SESSION_INTERVAL), TIMED)
            .expect("Session-Expires;refresher", is("uac", "uas"), TIMED)
            .expect("P-Answer-State", ifPresent(is("confirmed")), when(ANSWER))
            .expect(BodyPart.SDP, OFFERED)
            .expect(BodyPart.of(Document.INFO), when(ANSWER));

    static final Table TABLE = Table.of("5.5.2.17.1.1-1", "200 OK", SUITE, status(200))
            .with(SESSION_ROWS, TO_AN_OFFER.and(OF_A_SERVICE))
            .expect("Content-Type", isAbsent(), responseTo("MESSAGE", "NOTIFY", "BYE", "PRACK", "CANCEL"));

    private OkTable() {}

    /** Where the request was not seen, one that starts a call is taken to have had it. */
    private static Condition ofRequest(String text, Predicate<Transaction> test) {
        return new Condition(
                text,
                facts -> facts.memory()
                        .transaction()
                        .map(test::test)
                        .orElse(facts.intent().purpose() == Purpose.ANSWER));
    }
}
