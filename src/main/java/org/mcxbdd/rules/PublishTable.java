package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.NOT_WITHDRAWING;
import static org.mcxbdd.rules.Conditions.WITHDRAWING;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Purpose.AFFILIATION;
import static org.mcxbdd.rules.Purpose.ALIAS;
import static org.mcxbdd.rules.Purpose.AUTHORISATION;
import static org.mcxbdd.rules.Purpose.SETTINGS;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.NEVER_EXPIRES;

import org.mcxbdd.elements.Document;

/** Table 5.5.2.11-1: SIP PUBLISH. */
final class PublishTable {
    private static final Condition PRESENCE_EVENT = when(AFFILIATION, ALIAS);
    private static final Condition SETTINGS_EVENT = when(AUTHORISATION, SETTINGS);

    /** A PUBLISH lists the whole set that the user wants, so it is withdrawn only with the last member. */
    private static final Value EXPIRY_OF_THE_REST = Value.known(
            "0, or 4294967295 while other groups or aliases remain",
            facts -> PidfTable.keepsOthers(facts) ? NEVER_EXPIRES : "0");

    static final Table TABLE = Table.of("5.5.2.11-1", "PUBLISH", SUITE, request("PUBLISH"))
            .with(SharedRows.ADDRESSEE)
            .with(SharedRows.SERVICE_REQUEST)
            .expect("Event", is("presence"), PRESENCE_EVENT)
            .expect("Event", is("poc-settings"), SETTINGS_EVENT)
            .expect("Expires", is(NEVER_EXPIRES), NOT_WITHDRAWING)
            .expect("Expires", is(EXPIRY_OF_THE_REST), WITHDRAWING)
            .expect("Accept", lists("application/pidf+xml"), PRESENCE_EVENT)
            .expect(BodyPart.of(Document.INFO))
            .expect(BodyPart.of(Document.PIDF), PRESENCE_EVENT)
            .expect(BodyPart.of(Document.POC_SETTINGS), SETTINGS_EVENT.and(NOT_WITHDRAWING))
            .with(SharedRows.KEY_UPLOAD)
            .with(SharedRows.NO_SECOND_KEY);

    private PublishTable() {}
}
