package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.MCDATA_SDS;
import static org.mcxbdd.rules.Conditions.TO_USER;
import static org.mcxbdd.rules.Conditions.XML_PROTECTED;
import static org.mcxbdd.rules.Conditions.carrying;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Purpose.AFFILIATION_COMMAND;
import static org.mcxbdd.rules.Purpose.ALERT;
import static org.mcxbdd.rules.Purpose.FD;
import static org.mcxbdd.rules.Purpose.GROUP_CHANGE;
import static org.mcxbdd.rules.Purpose.GROUP_CHANGE_ANSWER;
import static org.mcxbdd.rules.Purpose.SDS;
import static org.mcxbdd.rules.Purpose.SDS_NOTIFICATION;
import static org.mcxbdd.rules.Source.IMPLEMENTATION;
import static org.mcxbdd.rules.Source.SUITE;

import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.elements.Document;

/** Table 5.5.2.7.1-1: SIP MESSAGE from the UE. */
final class MessageTable {
    /** A notification of a one-to-one message has nothing to put in an info document. */
    private static final Condition NEEDS_INFO = new Condition(
            "unless it only notifies a user", facts -> switch (facts.intent().purpose()) {
                case SDS_NOTIFICATION ->
                    SignallingTable.notified(facts)
                            .filter(sds -> !sds.sender().group().isEmpty())
                            .isPresent();
                case OTHER -> !carrying(McdataMessage.SIGNALLING_TYPE).holds(facts);
                default -> true;
            });

    static final Table TABLE = Table.of("5.5.2.7.1-1", "MESSAGE", SUITE, request("MESSAGE"))
            .with(SharedRows.ADDRESSEE)
            .with(SharedRows.SERVICE_REQUEST)
            .with(SharedRows.ICSI_PREFERENCE)
            .expect("Accept-Contact;+g.3gpp.mcdata.sds", isPresent(), MCDATA_SDS)
            .expect("Accept-Contact;+g.3gpp.mcdata.fd", isPresent(), when(FD))
            .expect(BodyPart.of(Document.INFO), NEEDS_INFO)
            .expect(BodyPart.of(Document.AFFILIATION_COMMAND), when(AFFILIATION_COMMAND))
            .expect(BodyPart.of(Document.LOCATION), IMPLEMENTATION, when(ALERT))
            .expect(BodyPart.of(Document.RESOURCE_LISTS), when(SDS).and(TO_USER))
            .expect(BodyPart.of(Document.RESOURCE_LISTS), when(SDS_NOTIFICATION))
            .expect(BodyPart.of(Document.RESOURCE_LISTS), IMPLEMENTATION, when(FD).and(TO_USER))
            .expect(BodyPart.of(Document.RESOURCE_LISTS), IMPLEMENTATION, when(GROUP_CHANGE, GROUP_CHANGE_ANSWER))
            .expect(BodyPart.SIGNALLING, when(SDS, FD))
            .expect(BodyPart.PAYLOAD, when(SDS))
            .expect(BodyPart.MIKEY, when(SDS).and(TO_USER).and(XML_PROTECTED));

    private MessageTable() {}
}
