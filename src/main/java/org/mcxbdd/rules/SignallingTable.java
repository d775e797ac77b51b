package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.ASKED;
import static org.mcxbdd.rules.Conditions.IN_A_RUN;
import static org.mcxbdd.rules.Conditions.carrying;
import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.isSeen;
import static org.mcxbdd.rules.Purpose.FD;
import static org.mcxbdd.rules.Purpose.SDS;
import static org.mcxbdd.rules.Purpose.SDS_NOTIFICATION;
import static org.mcxbdd.rules.Source.ACTION;
import static org.mcxbdd.rules.Source.IMPLEMENTATION;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Values.NOT_ASKED;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mcdata.McdataType;

/** Clause 5.5.3.8: the MCData signalling messages from the UE. The number of FD's table is not known. */
final class SignallingTable {
    static final String NO_SDS = "no SDS from the server was seen";

    private static final Condition PRESENT = carrying(McdataMessage.SIGNALLING_TYPE);

    private static final Value DISPOSITION = new Value(
            "what the user asked for",
            NOT_ASKED,
            facts -> facts.intent()
                    .action()
                    .map(action -> facts.intent().parameter("disposition").stream()
                            .filter(word -> !word.equals("none"))
                            .map(word -> word.replace('-', ' ').toUpperCase(Locale.ROOT))
                            .toList()));
    private static final Value URL = new Value(
            "the URL that the user gave, or that of an upload",
            NOT_ASKED,
            facts -> facts.intent()
                    .parameter("url")
                    .map(url ->
                            Remembered.prepend(url, facts.memory().messaging().stored())));
    private static final Value REPORT = new Value(
            "one that the SDS asked for",
            NO_SDS,
            facts -> notified(facts).map(sds -> switch (sds.disposition()) {
                case "DELIVERY" -> List.of("DELIVERED");
                case "READ" -> List.of("READ");
                case "DELIVERY AND READ" -> List.of("DELIVERED", "READ", "DELIVERED AND READ");
                default -> List.of("none, since the SDS asked for none");
            }));

    static final List<Table> ALL = List.of(
            Table.of("5.5.3.8.1-1", "SDS SIGNALLING PAYLOAD", SUITE, PRESENT.and(when(SDS)))
                    .expect("signalling/message-type", is(McdataType.SDS_SIGNALLING_PAYLOAD.title()))
                    .expect("signalling/disposition-request", isExactly(DISPOSITION))
                    .expect("signalling/in-reply-to", isAbsent(), ASKED)
                    .expect("signalling/application-id", isAbsent(), ASKED)
                    .expect("signalling/extended-application-id", isAbsent(), ASKED)
                    .expect("signalling/sender-id", isAbsent()),
            Table.of("5.5.3.8.3-1", "SDS NOTIFICATION", SUITE, PRESENT.and(when(SDS_NOTIFICATION)))
                    .expect("signalling/notification-type", is(REPORT))
                    .expect("signalling/conversation-id", is(ofSds(Messaging.Sds::conversationId)))
                    .expect("signalling/message-id", isSeen(ofSds(Messaging.Sds::messageId)))
                    .expect("signalling/application-id", isAbsent(), IN_A_RUN)
                    .expect("signalling/extended-application-id", isAbsent(), IN_A_RUN)
                    .expect("signalling/sender-id", isAbsent()),
            Table.of("5.5.3.8", "FD SIGNALLING PAYLOAD", ACTION, PRESENT.and(when(FD)))
                    .expect("signalling/message-type", is(McdataType.FD_SIGNALLING_PAYLOAD.title()))
                    .expect("signalling/content-type", is("FILEURL"), IMPLEMENTATION)
                    .expect("signalling/text", is(URL)));

    private SignallingTable() {}

    static Optional<Messaging.Sds> notified(Facts facts) {
        return facts.memory()
                .messaging()
                .notifiedBy(facts.outer(), facts.memory().live());
    }

    private static Value ofSds(Function<Messaging.Sds, String> part) {
        return Value.of("that of the SDS", NO_SDS, facts -> notified(facts).map(part));
    }
}
