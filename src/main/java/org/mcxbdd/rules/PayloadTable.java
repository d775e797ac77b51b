package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.ASKED;
import static org.mcxbdd.rules.Conditions.carrying;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Purpose.SDS;
import static org.mcxbdd.rules.Source.ACTION;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.NOT_ASKED;

import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mcdata.McdataType;

/** Table 5.5.3.9.2-1: DATA PAYLOAD from the UE. */
final class PayloadTable {
    private static final Value TYPED =
            Value.of("the user's text", NOT_ASKED, facts -> facts.intent().parameter("text"));

    static final Table TABLE = Table.of(
                    "5.5.3.9.2-1",
                    "DATA PAYLOAD",
                    SUITE,
                    carrying(McdataMessage.PAYLOAD_TYPE).and(when(SDS)))
            .expect("payload/message-type", is(McdataType.DATA_PAYLOAD.title()))
            .expect("payload/payload-count", is("1"), ASKED)
            .expect("payload/content-type", is("TEXT"), ASKED)
            .expect("payload/content-type", isPresent(), ASKED.negated("without an action"))
            .expect("payload/text", is(TYPED), ACTION, ASKED);

    private PayloadTable() {}
}
