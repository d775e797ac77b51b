package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Conditions.ASKED;
import static org.mcxbdd.rules.Conditions.INITIAL;
import static org.mcxbdd.rules.Conditions.IN_DIALOG;
import static org.mcxbdd.rules.Conditions.MCDATA_SDS;
import static org.mcxbdd.rules.Conditions.TO_USER;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Purpose.CALL;
import static org.mcxbdd.rules.Purpose.CALL_CHANGE;
import static org.mcxbdd.rules.Purpose.OTHER;
import static org.mcxbdd.rules.Purpose.SESSION;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Source.TEXT;
import static org.mcxbdd.rules.Values.ICSI;

import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.elements.Document;

/** Table 5.5.2.5.1-1: SIP INVITE from the UE, with the changes of Table 5.3.3.4-1 for a pre-established session. */
final class InviteTable {
    private static final Condition FOR_A_CALL = when(CALL, CALL_CHANGE);

    /** A re-INVITE that only refreshes a call has no table. */
    private static final Condition APPLIES = request("INVITE").unless(IN_DIALOG.and(when(OTHER)));

    /** A client that acts by itself may force the answer, or join a chat group, which has no commencement. */
    private static final Condition COMMENCES = new Condition(
            "new call, unless forced or to a chat group",
            facts -> facts.intent().purpose() == Purpose.CALL
                    && (facts.intent().isAsked()
                            || !(facts.sip().headers().has("Priv-Answer-Mode")
                                    || Info.SESSION_TYPE.text(facts.view()).equals("chat"))));

    private static final Condition ALERTS =
            new Condition("alert-ind true", facts -> Info.ALERT_IND.isTrue(facts.view()));
    private static final Condition SILENT =
            new Condition("alert-ind false", facts -> Info.ALERT_IND.isFalse(facts.view()));
    private static final Value INFO_TYPE = Value.known(
            "the type of the info document", facts -> facts.service().infoType());

    static final Table TAG_PREFERENCE = Table.ROWS
            .expect("Accept-Contact;+g.3gpp.mcptt", isPresent(), when(MCPTT))
            .expect("Accept-Contact;+g.3gpp.mcvideo", isPresent(), when(MCVIDEO))
            .with(SharedRows.ICSI_PREFERENCE);

    static final Table TABLE = Table.of("5.5.2.5.1-1", "INVITE and re-INVITE", SUITE, APPLIES)
            .with(SharedRows.ADDRESSEE, INITIAL)
            .with(SharedRows.SERVICE_REQUEST)
            .with(SharedRows.CALL_CONTACT)
            .with(SharedRows.SDS_CONTACT)
            .expect("Contact;+g.3gpp.icsi-ref", lists(ICSI), FOR_A_CALL)
            .with(TAG_PREFERENCE)
            .expect("Accept-Contact;+g.3gpp.mcdata.sds", isPresent(), MCDATA_SDS)
            .expect("Supported", lists("timer"), STRICTER)
            .expect("Session-Expires", isPresent(), STRICTER)
            .expect("Accept", lists(Sdp.TYPE))
            .expect("Accept", lists(INFO_TYPE), FOR_A_CALL)
            .expect("Answer-Mode", is(SharedRows.COMMENCEMENT), COMMENCES)
            .expect("Answer-Mode", isAbsent(), when(SESSION, CALL_CHANGE))
            .expect("Priv-Answer-Mode", isAbsent(), when(SESSION, CALL_CHANGE).or(ASKED))
            .with(SharedRows.PRIORITY)
            .expect("Content-Type", is(Sdp.TYPE), TEXT, when(SESSION).and(when(MCPTT, MCVIDEO)))
            .expect(BodyPart.SDP)
            .expect(BodyPart.of(Document.INFO), FOR_A_CALL)
            .expect(
                    BodyPart.of(Document.INFO),
                    TEXT,
                    when(SESSION).and(when(MCDATA)).and(INITIAL))
            .expect(BodyPart.of(Document.RESOURCE_LISTS), when(CALL).and(TO_USER))
            .expect(BodyPart.of(Document.LOCATION), SharedRows.EMERGENCY.and(ALERTS))
            .expect(BodyPart.of(Document.LOCATION).absent(), SharedRows.EMERGENCY.and(SILENT));

    private InviteTable() {}
}
