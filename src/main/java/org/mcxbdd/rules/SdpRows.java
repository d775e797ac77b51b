package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.SIP;
import static org.mcxbdd.rules.Conditions.carrying;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Conditions.responseTo;
import static org.mcxbdd.rules.Conditions.status;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.codec.sip.Hosts;

/** What the tables of SDP read and ask in the same way. */
final class SdpRows {
    /** In a refusal, SDP only shows what the UE could do. */
    static final Condition DESCRIBES_MEDIA = SIP.and(carrying(Sdp.TYPE))
            .and(new Condition(
                    "",
                    request("INVITE", "UPDATE", "REFER", "ACK")
                            .or(responseTo("INVITE", "UPDATE").and(status(101, 299)))
                            .test()));

    static final Condition ANSWERS = new Condition(
            "answer",
            facts -> facts.sip().isRequest("ACK")
                    || (facts.sip().isResponse()
                            && facts.memory()
                                    .transaction()
                                    .map(asked -> asked.offer().isPresent())
                                    .orElse(true)));
    static final Condition OFFERS = ANSWERS.negated("offer");

    static final Condition PRE_ESTABLISHED = new Condition(
            "pre-established session",
            facts -> facts.intent().purpose() == Purpose.SESSION
                    || facts.sip().isRequest("REFER")
                    || facts.memory()
                            .dialog()
                            .filter(dialog -> dialog.topic().preEstablished())
                            .isPresent());

    /** A REFER's SDP only restates the session's. */
    static final Condition NEEDS_CANDIDATES = new Condition(
            "pre-established session, but not in a REFER",
            PRE_ESTABLISHED.unless(request("REFER")).test());

    /** The media types as one value, so that a table can allow several lists. */
    static final Probe KINDS = Probe.of("sdp/media", facts -> List.of(kinds(own(facts))));

    static final Table ADDRESSES = Table.ROWS
            .expect(Probe.of("sdp/o").map(SdpRows::lastField).aspect("address"), Addresses.UE_ADDRESS)
            .expect(Probe.of("sdp/c", SdpRows::connections), Addresses.UE_ADDRESS);

    private SdpRows() {}

    static Sdp own(Facts facts) {
        return facts.view().sdp().orElseThrow();
    }

    /** The server's offer that a response answers. */
    static Optional<Sdp> offer(Facts facts) {
        return facts.memory()
                .transaction()
                .filter(asked -> facts.sip().isResponse())
                .flatMap(Transaction::offer);
    }

    static Condition hasMedia(String kind) {
        return new Condition("", facts -> own(facts).media(kind).isPresent());
    }

    /** Only under {@link #hasMedia}. */
    static Section media(Facts facts, String kind) {
        return own(facts).media(kind).orElseThrow();
    }

    static String kinds(Sdp sdp) {
        return sdp.media().stream().map(Section::kind).collect(Collectors.joining(" "));
    }

    /** A host candidate for each component, at the address and port of the media. */
    static Table candidates(String level, String kind, int components) {
        Probe offered = Probe.of(
                level + "/candidate",
                facts -> media(facts, kind).attributes("candidate").stream()
                        .map(StringUtils::split)
                        .filter(fields -> fields.length >= 8)
                        .map(fields -> candidate(fields[1], fields[2], fields[4], fields[5], fields[7]))
                        .toList());
        Expectation atMediaPorts = new Expectation("a UDP host candidate for each component", (facts, element) -> {
            Section section = media(facts, kind);
            String address = own(facts).address(section).orElse("");
            List<String> due = IntStream.rangeClosed(1, components)
                    .mapToObj(n -> candidate(
                            Integer.toString(n), "UDP", address, Integer.toString(section.port() + n - 1), "host"))
                    .toList();
            return Expectation.Due.that("contains " + String.join(", ", due), values -> values.containsAll(due));
        });
        return Table.ROWS.expect(offered, atMediaPorts, NEEDS_CANDIDATES);
    }

    /** RFC 5245 demands credentials beside the candidates, although the test suite's list has none. */
    static Demand hasOnlyAttributes(String level, String kind, String... names) {
        Set<String> always = Set.of(names);
        Set<String> ice = Set.of("candidate", "ice-ufrag", "ice-pwd", "ice-options", "rtcp");
        return new Objections(
                level + "/others",
                "not present",
                facts -> media(facts, kind).attributeNames().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct()
                        .filter(name -> !always.contains(name) && !(ice.contains(name) && PRE_ESTABLISHED.holds(facts)))
                        .filter(name ->
                                !facts.isReplaced(level + "/" + name) && !facts.isReplaced(level + "/\"" + name + "\""))
                        .map(name -> Objections.unwanted(level + "/" + name, "present"))
                        .toList());
    }

    private static String candidate(String component, String transport, String address, String port, String type) {
        return "component " + component + " " + transport.toUpperCase(Locale.ROOT) + " " + type.toLowerCase(Locale.ROOT)
                + " " + Hosts.bracketed(Addresses.canonical(address)) + ":" + port;
    }

    private static List<String> connections(Facts facts) {
        return own(facts).lines().stream()
                .filter(line -> line.startsWith("c="))
                .map(SdpRows::lastField)
                .distinct()
                .toList();
    }

    private static String lastField(String line) {
        return StringUtils.substringAfterLast(line.strip(), ' ');
    }
}
