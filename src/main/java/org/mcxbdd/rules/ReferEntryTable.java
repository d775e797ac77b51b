package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.rules.Conditions.ASKED;
import static org.mcxbdd.rules.Conditions.TO_GROUP;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.ifPresent;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Purpose.CALL;
import static org.mcxbdd.rules.Purpose.SDS_SESSION;
import static org.mcxbdd.rules.Source.SUITE;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Document;

/** Table 5.5.2.12-2: the URI headers of the list entry in a REFER that starts a call. */
final class ReferEntryTable {
    private static final Condition IS_ENTRY = new Condition(
            "",
            facts -> !facts.prefix().isEmpty()
                    && (!facts.mayBeSealed()
                            || !Documents.isEncrypted(
                                    List.of(((SipMessage) facts.view().message()).requestUri()))));
    private static final Condition COMMENCEMENT_CHOSEN = new Condition(
            "where the user chose the commencement",
            facts -> facts.intent().parameter("commencement").isPresent());
    /** The test suite's own group call on a pre-established session names no commencement. */
    private static final Condition AUTOMATIC_GROUP_CALL = new Condition(
            "a group call with automatic commencement",
            TO_GROUP.test()
                    .and(facts -> facts.intent().parameter("commencement").equals(Optional.of("automatic"))));

    private static final Condition NO_FLOOR_CONTROL = when(MCPTT)
            .and(new Condition(
                    "without floor control",
                    facts -> facts.intent().parameter("floor").equals(Optional.of("none"))));

    private static final Condition IMPLICIT_REQUEST = new Condition(
            "with an implicit floor request",
            facts -> facts.intent().parameter("floor").equals(Optional.of("implicit")));

    static final Table TABLE = Table.of(
                    "5.5.2.12-2", "The list entry of a REFER", SUITE, IS_ENTRY.and(when(CALL, SDS_SESSION)))
            .reading(Table.Reach.CARRIED)
            .with(InviteTable.TAG_PREFERENCE, when(CALL).and(TO_GROUP))
            .expect("Answer-Mode", is(SharedRows.COMMENCEMENT), COMMENCEMENT_CHOSEN.unless(AUTOMATIC_GROUP_CALL))
            .expect("Answer-Mode", ifPresent(is("Auto")), AUTOMATIC_GROUP_CALL)
            .expect("Priv-Answer-Mode", isAbsent(), ASKED)
            .expect(BodyPart.of(Document.INFO))
            .expect(BodyPart.SDP, IMPLICIT_REQUEST)
            .expect(BodyPart.SDP, NO_FLOOR_CONTROL)
            .expect(BodyPart.SDP, SdpTable.BRINGS_KEY);

    private ReferEntryTable() {}
}
