package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.INITIAL;
import static org.mcxbdd.rules.Conditions.NOT_WITHDRAWING;
import static org.mcxbdd.rules.Conditions.WITHDRAWING;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.sip;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Purpose.AFFILIATION;
import static org.mcxbdd.rules.Purpose.ALIAS;
import static org.mcxbdd.rules.Purpose.CONFERENCE;
import static org.mcxbdd.rules.Purpose.DOCUMENTS;
import static org.mcxbdd.rules.Purpose.OTHER;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.NEVER_EXPIRES;

import java.util.Locale;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.Document;
import org.mcxbdd.journal.Direction;

/** Table 5.5.2.14-1: SIP SUBSCRIBE. */
final class SubscribeTable {
    private static final Condition PRESENCE_EVENT = when(AFFILIATION, ALIAS);

    /** The configuration and group servers have addresses and expiries of their own. */
    private static final Condition TO_MCX_SERVER = when(DOCUMENTS).negated("not xcap-diff");

    private static final Probe SUBJECT = Probe.of(
                    "Call-ID",
                    facts -> facts.memory().dialog().stream()
                            .map(dialog -> describe(dialog.topic()))
                            .toList())
            .aspect("subscription");
    private static final Value OWN_SUBJECT = Value.known(
            "of the subscription that the body names",
            facts -> describe(Topic.of(facts.sip(), Direction.FROM_UE, facts.view())));
    private static final Condition ENDS_KNOWN_SUBSCRIPTION = new Condition(
            "ending a subscription that was seen",
            facts -> facts.intent().withdraws()
                    && facts.memory()
                            .dialog()
                            .filter(dialog -> !dialog.topic().target().isEmpty())
                            .isPresent()
                    && !Info.REQUEST_URI.text(facts.view()).isEmpty());

    static final Table TABLE = Table.of("5.5.2.14-1", "SUBSCRIBE", SUITE, request("SUBSCRIBE"))
            .with(SharedRows.ADDRESSEE, INITIAL.and(TO_MCX_SERVER))
            .with(SharedRows.SERVICE_REQUEST)
            .expect("Event", is("presence"), PRESENCE_EVENT)
            .expect("Event", hasValue(), when(OTHER))
            .expect("Expires", is(NEVER_EXPIRES), NOT_WITHDRAWING.and(TO_MCX_SERVER))
            .expect("Expires", is("0"), WITHDRAWING)
            .expect(
                    "Accept",
                    lists("application/pidf+xml"),
                    PRESENCE_EVENT.or(
                            sip("Event: presence", request -> request.event().equals("presence"))))
            .with(SharedRows.ICSI_PREFERENCE, when(CONFERENCE))
            .expect(SUBJECT, is(OWN_SUBJECT), ENDS_KNOWN_SUBSCRIPTION)
            .expect(BodyPart.of(Document.INFO), when(AFFILIATION, ALIAS, CONFERENCE))
            .with(XcapDiffTable.HEADERS, when(DOCUMENTS));

    private SubscribeTable() {}

    private static String describe(Topic topic) {
        String user = Uri.parse(topic.target()).map(Uri::base).orElse(topic.target());
        return "of the subscription to " + (topic.type().isEmpty() ? "the status" : topic.type()) + " for "
                + user.toLowerCase(Locale.ROOT);
    }
}
