package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Purpose.AUTHORISATION;
import static org.mcxbdd.rules.Purpose.SETTINGS;
import static org.mcxbdd.rules.Source.SUITE;

import org.mcxbdd.elements.Document;
import org.mcxbdd.environment.Environment;

/** Table 5.5.3.11-1: the service settings. */
final class PocSettingsTable {
    private static final Condition PROFILE_SERVED =
            new Condition("preamble: full", facts -> facts.environment().preamble() == Environment.Preamble.FULL);

    private static final Value PROFILE = Value.known(
            "the index of the user profile that was served",
            facts -> facts.environment()
                    .ixit()
                    .get("tsc_MCX_ProfileId_" + facts.service().title()));

    static final Table TABLE = Table.of("5.5.3.11-1", "Service settings", SUITE, when(AUTHORISATION, SETTINGS))
            .reading(Table.Reach.MESSAGE, Document.POC_SETTINGS)
            .expect(Documents.followsSchema(Document.POC_SETTINGS))
            .expect("poc-settings/entity/id", hasValue())
            .expect("poc-settings/answer-mode", is("automatic", "manual"))
            .expect("poc-settings/user-profile-index", hasValue(), PROFILE_SERVED.negated("without preamble: full"))
            .expect("poc-settings/user-profile-index", is(PROFILE), PROFILE_SERVED);

    private PocSettingsTable() {}
}
