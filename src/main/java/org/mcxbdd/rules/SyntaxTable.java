package org.mcxbdd.rules;

import static org.mcxbdd.rules.Condition.ALWAYS;
import static org.mcxbdd.rules.Conditions.CONTROL;
import static org.mcxbdd.rules.Conditions.SIP;
import static org.mcxbdd.rules.Source.LIMIT;
import static org.mcxbdd.rules.Source.SUITE;
import static org.mcxbdd.rules.Source.UNCONFIRMED;
import static org.mcxbdd.rules.Source.XML;
import static org.mcxbdd.rules.Source.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.mime.TextMessage;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.elements.View;

/** What the decoders found wrong with the bytes. */
final class SyntaxTable {
    private static final Condition MSRP = new Condition("", facts -> facts.message() instanceof MsrpMessage);
    private static final Condition UNEXAMINED_KEY = MikeyTable.PRESENT.and(
            new Condition("", facts -> !facts.inspection().covers(Inspection.Subject.KEY)));
    private static final Condition BODY =
            new Condition("", facts -> !mime(facts).isEmpty()).or(anywhere(any -> true));
    private static final Set<Fault.Kind> SURE = Set.of(Fault.Kind.START_LINE, Fault.Kind.FRAMING, Fault.Kind.SYNTAX);
    private static final Set<Fault.Kind> DOUBTFUL = Set.of(Fault.Kind.DOUBTFUL);

    private static final List<Table> OF_MESSAGES = List.of(
            Table.of("RFC3261", "SIP syntax", section("25"), SIP)
                    .expect(faults("start-line", SyntaxTable::own, Set.of(Fault.Kind.START_LINE)))
                    .expect(faults("framing", SyntaxTable::own, Set.of(Fault.Kind.FRAMING)), section("7"), ALWAYS)
                    .expect(faults("syntax", SyntaxTable::own, Set.of(Fault.Kind.SYNTAX)))
                    .expect(faults("doubtful-syntax", SyntaxTable::own, DOUBTFUL), UNCONFIRMED, ALWAYS),
            coded("RFC4975", "MSRP syntax", section("9"), MSRP, SyntaxTable::own),
            coded("5.5.6", "Coding of media control", SUITE, CONTROL, SyntaxTable::own),
            Table.of("RFC9112", "HTTP syntax", section("2"), HttpTable.ANY)
                    .expect(faults("syntax", SyntaxTable::ownOfHttp, SURE)),
            Table.of("limits", "Limits of the decoders", LIMIT, ALWAYS)
                    .expect(new Objections("size", "within the limits", SyntaxTable::pastLimits)));

    private static final List<Table> OF_PARTS = List.of(
            Table.of("RFC2046", "MIME syntax", section("5.1.1"), BODY)
                    .expect(faults("syntax", SyntaxTable::mime, SURE)),
            Table.of("RFC4566", "SDP syntax", section("5"), anywhere(Sdp.TYPE::equals))
                    .expect(faults("syntax", Facts::sdpFaults, SURE)),
            Table.of("RFC7303", "XML syntax", XML, anywhere(Documents::isXml))
                    .expect(faults("syntax", Facts::xmlFaults, SURE)),
            Table.of("RFC3830", "MIKEY syntax", section("6"), UNEXAMINED_KEY)
                    .expect(new Objections("syntax", "well-formed", SyntaxTable::mikey)),
            mcdata("5.5.3.8", "Coding of MCData signalling", "signalling", McdataMessage.SIGNALLING_TYPE),
            mcdata("5.5.3.9", "Coding of MCData payloads", "payload", McdataMessage.PAYLOAD_TYPE));

    static final List<Table> ALL = Stream.concat(
                    OF_MESSAGES.stream().map(table -> table.reading(Table.Reach.SYNTAX)),
                    OF_PARTS.stream().map(table -> table.reading(Table.Reach.PART_SYNTAX)))
            .toList();

    private SyntaxTable() {}

    /** Why the rules of the other tables cannot be checked. */
    static Optional<String> whyCutShort(Message message) {
        for (Fault fault : message.faults()) {
            if (fault.kind() == Fault.Kind.LIMIT) {
                return Optional.of("the message is past a limit");
            }
        }
        return Optional.empty();
    }

    private static Table coded(
            String number, String title, Source source, Condition applies, Function<Facts, List<Fault>> decoder) {
        return Table.of(number, title, source, applies)
                .expect(faults("syntax", decoder, SURE))
                .expect(faults("doubtful-syntax", decoder, DOUBTFUL), UNCONFIRMED, ALWAYS);
    }

    private static Table mcdata(String number, String title, String element, String type) {
        return coded(
                number,
                title,
                SUITE,
                anywhere(type::equals),
                facts -> facts.view().mcdata(type).stream()
                        .flatMap(message -> message.faults().stream())
                        .map(fault -> new Fault(fault.kind(), element, fault.toString()))
                        .toList());
    }

    private static Demand faults(String name, Function<Facts, List<Fault>> decoder, Set<Fault.Kind> kinds) {
        return new Objections(name, "well-formed", facts -> search(facts, decoder, kinds));
    }

    private static List<Fault> pastLimits(Facts whole) {
        return search(
                whole,
                facts -> {
                    List<Fault> found = new ArrayList<>(own(facts));
                    found.addAll(mime(facts));
                    found.addAll(facts.sdpFaults());
                    found.addAll(facts.xmlFaults());
                    return found.isEmpty() ? found : found.stream().distinct().toList();
                },
                Set.of(Fault.Kind.LIMIT));
    }

    /** In the message, and in what a REFER's list entry carries. */
    private static List<Fault> search(Facts facts, Function<Facts, List<Fault>> decoder, Set<Fault.Kind> kinds) {
        List<Fault> own = decoder.apply(facts);
        Facts entry = facts.carried();
        if (own.isEmpty() && entry.prefix().isEmpty()) {
            return own;
        }
        List<Fault> found = new ArrayList<>(own);
        if (!entry.prefix().isEmpty()) {
            decoder.apply(entry)
                    .forEach(fault ->
                            found.add(new Fault(fault.kind(), entry.prefix() + fault.place(), fault.detail())));
        }
        found.removeIf(fault -> !kinds.contains(fault.kind()));
        return found;
    }

    private static Condition anywhere(Predicate<String> type) {
        return new Condition(
                "",
                facts -> hasPart(facts.view(), type) || hasPart(facts.carried().view(), type));
    }

    private static boolean hasPart(View view, Predicate<String> type) {
        for (Part part : Documents.parts(view)) {
            if (type.test(part.type())) {
                return true;
            }
        }
        return false;
    }

    private static List<Fault> own(Facts facts) {
        return facts.view().message().faults();
    }

    private static List<Fault> ownOfHttp(Facts facts) {
        return own(facts).stream().filter(fault -> !mime(facts).contains(fault)).toList();
    }

    /** HTTP allows a body without a type, so there only those faults of the body count that the message has kept. */
    private static List<Fault> mime(Facts facts) {
        if (facts.message() instanceof HttpMessage http) {
            return http.body().faults().stream().filter(http.faults()::contains).toList();
        }
        return facts.view().message() instanceof TextMessage text ? text.body().faults() : List.of();
    }

    private static List<Fault> mikey(Facts facts) {
        return facts.mikey().stream()
                .flatMap(message -> message.faults().stream())
                .toList();
    }
}
