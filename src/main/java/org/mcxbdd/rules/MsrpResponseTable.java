package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.IN_A_RUN;
import static org.mcxbdd.rules.Source.section;

import java.util.List;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.msrp.MsrpMessage;

/** RFC 4975 7.2: an MSRP response from the UE. */
final class MsrpResponseTable {
    private static final Condition RESPONSE =
            new Condition("", facts -> facts.message() instanceof MsrpMessage response && response.status() > 0);

    static final Table TABLE = Table.of("RFC4975/response", "MSRP response", section("7.2"), RESPONSE)
            .expect(
                    new Objections(
                            "transaction-id", "that of the server's request", MsrpResponseTable::strangeTransaction),
                    IN_A_RUN)
            .with(MsrpSendTable.PATHS);

    private MsrpResponseTable() {}

    private static List<Fault> strangeTransaction(Facts facts) {
        String id = ((MsrpMessage) facts.message()).transactionId();
        return facts.memory().media().sends().contains(id)
                ? List.of()
                : List.of(Objections.unwanted("transaction-id", id));
    }
}
