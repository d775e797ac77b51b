package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.ASKED;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Purpose.AFFILIATION_COMMAND;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.GROUP;

import org.mcxbdd.elements.Document;

/** Table 5.5.3.7-1: the affiliation command of a negotiated affiliation. */
final class AffiliationCommandTable {
    static final Table TABLE = Table.of("5.5.3.7-1", "Affiliation command", SUITE, when(AFFILIATION_COMMAND))
            .reading(Table.Reach.MESSAGE, Document.AFFILIATION_COMMAND)
            .expect(Documents.followsSchema(Document.AFFILIATION_COMMAND))
            .expect("affiliation-command/affiliate/group", is(GROUP), ASKED)
            .expect("affiliation-command/de-affiliate", isAbsent(), ASKED);

    private AffiliationCommandTable() {}
}
