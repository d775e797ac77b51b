package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.OF_A_SERVICE;
import static org.mcxbdd.rules.Conditions.responseTo;
import static org.mcxbdd.rules.Conditions.status;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Source.SUITE;

/** Table 5.5.2.19.4-1: SIP 480 Temporarily Unavailable from the UE. */
final class UnavailableTable {
    static final Table TABLE = Table.of(
                    "5.5.2.19.4-1",
                    "480 to an INVITE",
                    SUITE,
                    status(480).and(responseTo("INVITE")).and(OF_A_SERVICE))
            .expect("Warning/code", isPresent())
            .expect("Warning/text", hasValue());

    private UnavailableTable() {}
}
