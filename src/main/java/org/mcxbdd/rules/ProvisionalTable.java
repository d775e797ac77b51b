package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Conditions.responseTo;
import static org.mcxbdd.rules.Conditions.status;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.ifPresent;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.ICSI;

import java.util.List;

/** Tables 5.5.2.16.2.1-1 and 5.5.2.16.3.1-1: SIP 180 Ringing and 183 Session Progress from the UE. */
final class ProvisionalTable {
    private static final Condition TO_A_CALL = responseTo("INVITE").and(when(MCPTT, MCVIDEO));

    private static final Table COMMON = Table.ROWS
            .expect("Record-Route", isExactly(Echoes.uris("Record-Route")))
            .with(SharedRows.CALL_CONTACT)
            .expect("Contact;+g.3gpp.icsi-ref", lists(ICSI))
            .expect("Supported", lists("norefersub"));

    static final List<Table> ALL = List.of(
            Table.of("5.5.2.16.2.1-1", "180 Ringing", SUITE, status(180).and(TO_A_CALL))
                    .with(COMMON),
            Table.of(
                            "5.5.2.16.3.1-1",
                            "183 Session Progress",
                            SUITE,
                            status(183).and(TO_A_CALL))
                    .with(COMMON)
                    .expect("P-Answer-State", ifPresent(is("unconfirmed"))));

    private ProvisionalTable() {}
}
