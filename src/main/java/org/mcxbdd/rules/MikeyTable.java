package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Condition.ALWAYS;
import static org.mcxbdd.rules.Conditions.KEYED;
import static org.mcxbdd.rules.Source.STRICTER;
import static org.mcxbdd.rules.Source.SUITE;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.codec.mikey.MikeyHeader;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mikey.Payload;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.keys.Key;

/** Tables 5.5.9.1-1 and -2A: the fixed values in a MIKEY-SAKKE message that brings a CSK or a PCK. */
final class MikeyTable {
    static final Condition PRESENT = new Condition("", facts -> !facts.mikey().isEmpty());

    private static final String SCHEME = "mikey ";
    private static final int RAND_OCTETS = 16;
    private static final int SRTP = 0;

    /** AES-GCM with a key of 16 octets, a salt of 12 and a tag of 16; the AES-CM PRF; no key derivation rate. */
    private static final Map<Integer, Integer> POLICY = new TreeMap<>(Map.of(0, 6, 1, 16, 4, 12, 5, 0, 6, 0, 20, 16));

    private static final Condition READABLE = new Condition(
            "",
            facts -> facts.mikey().stream().allMatch(message -> message.faults().isEmpty()));

    static final Table TABLE = Table.of(
                    "5.5.9.1/mikey",
                    "The fixed values in a MIKEY message, under security.xml or security.media",
                    SUITE,
                    KEYED.and(PRESENT).and(READABLE))
            .expect(header("version", 1, MikeyHeader::version))
            .expect(header("data-type", MikeyHeader.SAKKE_MESSAGE, MikeyHeader::dataType))
            .expect(header("V", 0, head -> head.verify() ? 1 : 0))
            .expect(header("PRF", MikeyHeader.PRF_HMAC_SHA_256, MikeyHeader::prf))
            .expect(each(
                    "CS-ID-map",
                    "empty; except in MCData also one SRTP session in a generic map, for a CSK with CS ID 6 (MCVideo 8)",
                    MikeyTable::wrongMap))
            .expect(each(
                    "SP", "for a crypto session, the parameters " + POLICY, (message, facts) -> wrongPolicy(message)))
            .expect(each(
                    "T",
                    "NTP-UTC",
                    (message, facts) -> message.all(Payload.Timestamp.class).stream()
                            .filter(time -> time.type() != Payload.Timestamp.NTP_UTC)
                            .map(time -> "type " + time.type())))
            .expect(each(
                    "RAND",
                    RAND_OCTETS + " octets",
                    (message, facts) -> message.all(Payload.Rand.class).stream()
                            .filter(rand -> rand.value().length() != RAND_OCTETS)
                            .map(rand -> rand.value().length() + " octets")))
            .expect(
                    each("IDR", "the URIs of sender and receiver", (message, facts) -> hidden(message)),
                    STRICTER,
                    ALWAYS);

    private MikeyTable() {}

    /** In a part of the body, and in the SDP of a request or of a REFER's list entry. */
    static List<MikeyMessage> in(View view) {
        if (!(view.message() instanceof SipMessage sip) || !sip.isRequest()) {
            return List.of();
        }
        Stream<MikeyMessage> offered = Documents.carriedBy(view).sdp().stream()
                .flatMap(sdp -> Stream.concat(Stream.of(sdp.session()), sdp.media().stream()))
                .flatMap(MikeyTable::encodedIn)
                .distinct()
                .map(MikeyMessage::fromBase64);
        return Stream.concat(sip.body().part(MikeyMessage.MEDIA_TYPE).map(MikeyMessage::of).stream(), offered)
                .toList();
    }

    static Stream<String> encodedIn(Section section) {
        return section.attributes("key-mgmt").stream()
                .filter(value -> value.startsWith(SCHEME))
                .map(value -> value.substring(SCHEME.length()));
    }

    private static Demand header(String name, int due, ToIntFunction<MikeyHeader> field) {
        return each(
                name,
                Integer.toString(due),
                (message, facts) -> message.header().stream()
                        .filter(head -> field.applyAsInt(head) != due)
                        .map(head -> Integer.toString(field.applyAsInt(head))));
    }

    private static Demand each(String name, String expected, BiFunction<MikeyMessage, Facts, Stream<String>> wrong) {
        return new Objections(
                name,
                expected,
                facts -> facts.mikey().stream()
                        .flatMap(message -> wrong.apply(message, facts))
                        .map(actual -> Objections.unwanted("mikey/" + name, actual))
                        .toList());
    }

    private static Stream<String> wrongMap(MikeyMessage message, Facts facts) {
        MikeyHeader head = message.header().orElseThrow();
        boolean empty = head.sessionCount() == 0 && head.mapType() == MikeyHeader.EMPTY_MAP;
        boolean generic = facts.service() != MCDATA
                && head.mapType() == MikeyHeader.GENERIC_MAP
                && head.sessions().size() == 1
                && fits(head.sessions().get(0), head, facts.service());
        String sessions = head.sessions().stream()
                .map(session -> "; CS ID " + session.id() + ", protocol " + session.protocol() + ", policies "
                        + session.policies())
                .collect(Collectors.joining());
        return empty || generic
                ? Stream.empty()
                : Stream.of("map type " + head.mapType() + ", #CS " + head.sessionCount() + sessions);
    }

    private static boolean fits(MikeyHeader.Session session, MikeyHeader head, Service service) {
        boolean clientKey = Key.Purpose.of(head.csbId()).equals(Optional.of(Key.Purpose.CSK));
        return session.protocol() == SRTP
                && session.policies().size() == 1
                && (!clientKey || session.id() == (service == MCVIDEO ? 8 : 6));
    }

    private static Stream<String> wrongPolicy(MikeyMessage message) {
        return message.header().orElseThrow().sessions().stream()
                .flatMap(session -> session.policies().stream())
                .map(number -> message.all(Payload.Policy.class).stream()
                        .filter(policy -> policy.number() == number)
                        .findFirst()
                        .map(MikeyTable::listed)
                        .orElse(Problem.ABSENT))
                .filter(listed -> !listed.equals(POLICY.toString()));
    }

    /** A policy may have more parameters than those that are demanded. */
    private static String listed(Payload.Policy policy) {
        Map<Integer, BigInteger> values = new TreeMap<>();
        policy.parameters().forEach((type, value) -> values.put(type, new BigInteger(1, value.toArray())));
        values.keySet().retainAll(POLICY.keySet());
        return values.toString();
    }

    private static Stream<String> hidden(MikeyMessage message) {
        return Stream.of(Payload.Identity.INITIATOR, Payload.Identity.RESPONDER)
                .filter(role -> message.all(Payload.Identity.class).stream()
                        .noneMatch(party -> party.role() == role && party.type() == Payload.Identity.URI))
                .map(role -> "no URI in role " + role);
    }
}
