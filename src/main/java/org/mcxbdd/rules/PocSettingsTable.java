package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Purpose.AUTHORISATION;
import static org.mcxbdd.rules.Purpose.SETTINGS;
import static org.mcxbdd.rules.Source.SUITE;

import org.mcxbdd.elements.Document;

/** Table 5.5.3.11-1: the service settings. */
final class PocSettingsTable {
    static final Table TABLE = Table.of("5.5.3.11-1", "Service settings", SUITE, when(AUTHORISATION, SETTINGS))
            .reading(Table.Reach.MESSAGE, Document.POC_SETTINGS)
            .expect(Documents.followsSchema(Document.POC_SETTINGS))
            .expect("poc-settings/entity/id", hasValue())
            .expect("poc-settings/answer-mode", is("automatic", "manual"));

    private PocSettingsTable() {}
}
