package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Source.section;

/** RFC 3261 9.1: CANCEL from the UE. */
final class CancelTable {
    private static final Value TO_TAG = new Value(
            "that of the request",
            Echoes.NO_REQUEST,
            facts -> Echoes.request(facts)
                    .map(invite -> invite.tag("To").stream().toList()));

    static final Table TABLE = Table.of("RFC3261/cancel", "CANCEL", section("9.1"), request("CANCEL"))
            .with(Echoes.SAME_WAY)
            .expect("To;tag", isExactly(TO_TAG))
            .expect("CSeq/number", is(Echoes.CSEQ_NUMBER))
            .expect("Require", isAbsent())
            .expect("Proxy-Require", isAbsent());

    private CancelTable() {}
}
