package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.MCDATA_SDS;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.ifPresent;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isBetween;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Expectations.lists;
import static org.mcxbdd.rules.Expectations.matches;
import static org.mcxbdd.rules.Source.ANALOGY;
import static org.mcxbdd.rules.Source.IMPLEMENTATION;
import static org.mcxbdd.rules.Source.TEXT;
import static org.mcxbdd.rules.Source.section;

import java.util.List;
import org.mcxbdd.codec.mcdata.McdataMessage;

/** SDP from the UE for MCData. The rows of Table 5.5.3.1.1-3 are not known, so only MSRP's own MUSTs are errors. */
final class McdataSdpTable {
    private static final Condition APPLIES = MCDATA_SDS.and(SdpRows.DESCRIBES_MEDIA);
    private static final Condition MSRP = SdpRows.hasMedia("message");

    static final List<Table> ALL = List.of(
            Table.of("RFC4975", "SDP for MSRP", section("8"), APPLIES)
                    .reading(Table.Reach.CARRIED)
                    .expect("sdp/message/protocol", is("TCP/MSRP", "TCP/TLS/MSRP"))
                    .expect("sdp/message/port", isBetween(1, 65_535), MSRP)
                    .expect(
                            "sdp/message/path",
                            matches("an MSRP URI with a port and a session id", "(?i)msrps?://[^/]+:\\d+/[^;]+;.+"),
                            MSRP)
                    .expect("sdp/message/accept-types", hasValue(), MSRP),
            Table.of("5.5.3.1.1-3", "MCData SDP", ANALOGY, APPLIES)
                    .reading(Table.Reach.CARRIED)
                    .with(SdpRows.ADDRESSES)
                    .expect("sdp/message/accept-types", lists(McdataMessage.SIGNALLING_TYPE), IMPLEMENTATION, MSRP)
                    .expect("sdp/message/accept-types", lists(McdataMessage.PAYLOAD_TYPE), IMPLEMENTATION, MSRP)
                    .expect("sdp/message/setup", isPresent(), IMPLEMENTATION, MSRP)
                    // Note 1 of Table 5.3C.13.3-1: the UE is the active endpoint.
                    .expect("sdp/message/setup", ifPresent(is("actpass", "active")), TEXT, MSRP));

    private McdataSdpTable() {}
}
