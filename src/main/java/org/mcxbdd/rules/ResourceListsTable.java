package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Conditions.TO_GROUP;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Purpose.CALL;
import static org.mcxbdd.rules.Purpose.FD;
import static org.mcxbdd.rules.Purpose.GROUP_CHANGE;
import static org.mcxbdd.rules.Purpose.GROUP_CHANGE_ANSWER;
import static org.mcxbdd.rules.Purpose.SDS;
import static org.mcxbdd.rules.Purpose.SDS_NOTIFICATION;
import static org.mcxbdd.rules.Purpose.SDS_SESSION;
import static org.mcxbdd.rules.Source.ACTION;
import static org.mcxbdd.rules.Source.IMPLEMENTATION;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.GROUP;
import static org.mcxbdd.rules.Values.NOT_ASKED;
import static org.mcxbdd.rules.Values.PEER;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.elements.Document;
import org.mcxbdd.environment.Service;

/** Tables 5.5.3.3.1-1, -2 and -3: resource lists from the UE. */
final class ResourceListsTable {
    /** In a REFER an entry also carries URI headers, which Table 5.5.2.12-2 is for. */
    private static final Probe ENTRY =
            Probe.of("resource-lists/entry/uri").map(uri -> StringUtils.substringBefore(uri, '?'));

    private static final Value CHOSEN = new Value(
            "the user or group that was chosen", NOT_ASKED, facts -> (TO_GROUP.holds(facts) ? GROUP : PEER).in(facts));
    private static final Value REQUESTER = sender(
            "the user who asked",
            Echoes.NO_REQUEST,
            facts -> facts.memory().messaging().groupChange());
    private static final Value SDS_SENDER = sender(
            "the sender of the SDS",
            SignallingTable.NO_SDS,
            facts -> SignallingTable.notified(facts).map(Messaging.Sds::sender));

    private static final Table VOICE_AND_VIDEO = Table.ROWS
            .expect(ENTRY, is(CHOSEN), when(CALL))
            .expect(ENTRY, is(PEER), ACTION, when(GROUP_CHANGE))
            .expect(ENTRY, is(REQUESTER), IMPLEMENTATION, when(GROUP_CHANGE_ANSWER));

    private static final Table DATA = Table.ROWS
            .expect(ENTRY, is(CHOSEN), when(SDS, SDS_SESSION))
            .expect(ENTRY, is(CHOSEN), ACTION, when(FD))
            .expect(ENTRY, is(SDS_SENDER), when(SDS_NOTIFICATION));

    static final List<Table> ALL = List.of(
            of("5.5.3.3.1-1", MCPTT, VOICE_AND_VIDEO),
            of("5.5.3.3.1-2", MCVIDEO, VOICE_AND_VIDEO),
            of("5.5.3.3.1-3", MCDATA, DATA));

    private ResourceListsTable() {}

    private static Table of(String number, Service service, Table own) {
        return Table.of(number, service.title() + " resource lists", SUITE, when(service))
                .reading(Table.Reach.MESSAGE, Document.RESOURCE_LISTS)
                .expect(Documents.followsSchema(Document.RESOURCE_LISTS))
                .with(own);
    }

    private static Value sender(String text, String whyUnknown, Function<Facts, Optional<Messaging.Sender>> lookup) {
        return Value.of(
                text,
                whyUnknown,
                facts -> lookup.apply(facts).map(Messaging.Sender::user).filter(user -> !user.isEmpty()));
    }
}
