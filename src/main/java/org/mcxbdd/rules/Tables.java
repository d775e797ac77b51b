package org.mcxbdd.rules;

import java.util.List;
import java.util.stream.Stream;

/** Every table, in the order in which its findings are shown. */
final class Tables {
    static final List<Table> ALL = Stream.of(
                    SyntaxTable.ALL,
                    ProtectionTable.ALL,
                    HttpTable.ALL,
                    List.of(
                            RegisterTable.TABLE,
                            SubscribeTable.TABLE,
                            PublishTable.TABLE,
                            MessageTable.TABLE,
                            InviteTable.TABLE,
                            ReferTable.TABLE,
                            ReferEntryTable.TABLE,
                            AckTable.TABLE),
                    ProvisionalTable.ALL,
                    List.of(OkTable.TABLE, UnavailableTable.TABLE, MsrpSendTable.TABLE),
                    ControlTable.ALL,
                    List.of(RequestTable.TABLE, DialogTable.TABLE, CancelTable.TABLE, DigestTable.TABLE),
                    ResponseTable.ALL,
                    AnySipTable.ALL,
                    List.of(BodyTable.TABLE, MsrpResponseTable.TABLE),
                    SdpTable.ALL,
                    McdataSdpTable.ALL,
                    List.of(OfferAnswerTable.TABLE),
                    InfoTable.ALL,
                    PidfTable.ALL,
                    ResourceListsTable.ALL,
                    List.of(XcapDiffTable.LIST, MikeyTable.TABLE),
                    LocationTable.ALL,
                    List.of(AffiliationCommandTable.TABLE, PocSettingsTable.TABLE),
                    SignallingTable.ALL,
                    List.of(PayloadTable.TABLE))
            .flatMap(List::stream)
            .toList();

    private Tables() {}
}
