package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.TO_GROUP;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.is;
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
    private static final Condition IMPLICIT_REQUEST = new Condition(
            "with an implicit floor request",
            facts -> facts.intent().parameter("floor").equals(Optional.of("implicit")));

    static final Table TABLE = Table.of(
                    "5.5.2.12-2", "The list entry of a REFER", SUITE, IS_ENTRY.and(when(CALL, SDS_SESSION)))
            .reading(Table.Reach.CARRIED)
            .with(InviteTable.TAG_PREFERENCE, when(CALL).and(TO_GROUP))
            .expect("Answer-Mode", is(SharedRows.COMMENCEMENT), COMMENCEMENT_CHOSEN)
            .expect(BodyPart.of(Document.INFO))
            .expect(BodyPart.SDP, IMPLICIT_REQUEST)
            .expect(BodyPart.SDP, SdpTable.BRINGS_KEY);

    private ReferEntryTable() {}
}
