package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Source.TEXT;

import org.mcxbdd.elements.Expect;

/** Table 5.5.2.1.1-1: SIP ACK from the UE. The ACK of a refusal follows RFC 3261 17.1.1.3. */
final class AckTable {
    private static final Condition OF_REFUSAL = new Condition(
            "of a refusal",
            facts ->
                    facts.memory().transaction().filter(Transaction::wasRefused).isPresent());
    private static final Condition OF_SUCCESS = OF_REFUSAL.negated("of a 2xx");
    private static final Condition OFFER_MADE = new Condition(
            "unless the INVITE had no offer",
            facts -> facts.memory()
                    .transaction()
                    .map(invite -> invite.offer().isPresent())
                    .orElse(true));
    private static final Probe SENT_BY = Probe.of(
                    "Via",
                    facts -> facts.sip().headers().item("Via").map(Addresses::sentBy).stream()
                            .toList())
            .aspect("sent-by");
    private static final Value REFUSAL_TAG = Value.of(
            "that of the refusal",
            Echoes.NO_REQUEST,
            facts -> facts.memory().transaction().flatMap(Transaction::answerTag));
    private static final Expectation NEW_BRANCH = new Expectation(
            "not that of the INVITE",
            (facts, element) -> Echoes.BRANCH
                    .in(facts)
                    .map(branch -> Expectation.Due.of(Expect.isNot(element, branch.get(0))))
                    .orElseGet(() -> Expectation.Due.anyValue("not that of the INVITE", Echoes.NO_REQUEST)));

    static final Table TABLE = Table.of("5.5.2.1.1-1", "ACK", TEXT, request("ACK"))
            .with(DialogTable.ADDRESSING, OF_SUCCESS)
            .expect("Via;branch", NEW_BRANCH, OF_SUCCESS)
            .with(Echoes.SAME_WAY, OF_REFUSAL)
            .expect("To;tag", is(REFUSAL_TAG), OF_REFUSAL)
            .expect(
                    SENT_BY,
                    is(Echoes.of(
                            "that of the request",
                            invite -> invite.headers().item("Via").map(Addresses::sentBy))))
            .expect("CSeq/number", is(Echoes.CSEQ_NUMBER))
            .expect("body", isAbsent(), OFFER_MADE);

    private AckTable() {}
}
