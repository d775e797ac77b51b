package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.ANY_RESPONSE;
import static org.mcxbdd.rules.Conditions.responseTo;
import static org.mcxbdd.rules.Conditions.sip;
import static org.mcxbdd.rules.Conditions.status;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isBetween;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.isPresent;
import static org.mcxbdd.rules.Source.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Via;

/** RFC 3261 8.2.6 and RFC 3262: what every response holds. */
final class ResponseTable {
    /** The UE adds {@code received} and {@code rport}, so only what it must leave alone is compared. */
    private static final Probe VIAS = Probe.of("Via", facts -> vias(facts.sip()));

    private static final Value REQUEST_VIAS = new Value(
            "those of the request",
            Echoes.NO_REQUEST,
            facts -> Echoes.request(facts).map(ResponseTable::vias));
    private static final Value TAG =
            Value.of("that of the request, or of its earlier responses", "", ResponseTable::settledTag);
    private static final Condition TAG_SETTLED =
            new Condition("once there is one", facts -> settledTag(facts).isPresent());
    private static final Probe ACCEPTABLE = Probe.of(
            "Accept",
            facts -> Stream.of("Accept", "Accept-Encoding", "Accept-Language")
                    .flatMap(name -> facts.sip().headers().all(name).stream())
                    .toList());
    private static final Condition RELIABLE = sip(
            "with Require: 100rel",
            response -> response.headers().items("Require").stream()
                    .anyMatch(tag -> tag.main().equalsIgnoreCase("100rel")));

    static final List<Table> ALL = List.of(
            Table.of("RFC3261/response", "Any SIP response", section("8.2.6.2"), ANY_RESPONSE)
                    .expect(
                            VIAS,
                            isPresent(),
                            new Condition(
                                    "where the request was not seen",
                                    facts -> Echoes.request(facts).isEmpty()))
                    .expect(VIAS, isExactly(REQUEST_VIAS))
                    .with(Echoes.PARTIES)
                    .expect("To;tag", hasValue(), status(101, 699).and(TAG_SETTLED.negated("until there is one")))
                    .expect("To;tag", is(TAG), TAG_SETTLED)
                    .expect("CSeq/number", is(Echoes.CSEQ_NUMBER))
                    .expect(
                            "CSeq/method",
                            is(Echoes.of("that of the request", request -> Optional.of(request.method()))))
                    .expect(
                            "Contact",
                            isPresent(),
                            section("12.1.1"),
                            status(200, 299).and(responseTo("INVITE", "UPDATE")))
                    .expect("Allow", isPresent(), section("8.2.1"), status(405))
                    .expect(ACCEPTABLE, isPresent(), section("8.2.3"), status(415))
                    .expect("Unsupported", hasValue(), section("8.2.2.3"), status(420)),
            Table.of(
                            "RFC3262",
                            "A reliable provisional response",
                            section("3"),
                            status(101, 199).and(RELIABLE))
                    .expect("RSeq", isBetween(1, 0xFFFF_FFFFL)));

    private ResponseTable() {}

    private static List<String> vias(SipMessage message) {
        return message.headers().items("Via").stream()
                .map(via -> Via.parse(via)
                        .map(parsed -> parsed.transport() + " " + Addresses.sentBy(via) + ";branch=" + parsed.branch())
                        .orElse(via.main()))
                .toList();
    }

    private static Optional<String> settledTag(Facts facts) {
        return facts.memory()
                .transaction()
                .flatMap(transaction -> transaction
                        .request()
                        .tag("To")
                        .or(() -> transaction
                                .answerTag()
                                .filter(tag -> facts.sip().status() > 100)));
    }
}
