package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.has;
import static org.mcxbdd.rules.Conditions.request;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isExactly;
import static org.mcxbdd.rules.Expectations.matches;
import static org.mcxbdd.rules.Source.section;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.sip.Digest;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.security.aka.Usim;

/** RFC 2617 3.2.2, as RFC 3261 22.4 applies it: the REGISTER that answers a challenge. */
final class DigestTable {
    private static final String DIGEST = "the digest of security.password, or under AKA of RES";

    private static final Condition BY_AKA = new Condition(
            "where the challenge is of AKA",
            facts -> challenge(facts)
                    .flatMap(offer -> offer.parameter("algorithm"))
                    .filter(name -> name.regionMatches(true, 0, "AKA", 0, 3))
                    .isPresent());

    private static final Condition CREDENTIALS = has("Authorization");

    /** In a capture, a client that has started afresh may send a first REGISTER after a challenge. */
    static final Condition CHALLENGED = new Condition(
            "after a challenge",
            facts -> challenge(facts).isPresent()
                    && (facts.memory().live()
                            || !credentials(facts).parameter("nonce").orElse("").isEmpty()));

    private static final Condition QOP_OFFERED = new Condition(
            "where the challenge has qop",
            facts -> challenge(facts).flatMap(offer -> offer.parameter("qop")).isPresent());
    private static final Value QOP = new Value(
            "one that the challenge offers",
            "",
            facts -> challenge(facts)
                    .flatMap(offer -> offer.parameter("qop"))
                    .map(list -> List.of(StringUtils.split(list, ", "))));

    /** The right response is not shown, because it would help to guess the password. */
    private static final Expectation DIGEST_OF_PASSWORD = new Expectation(
            DIGEST,
            (facts, element) -> password(facts)
                    .map(password -> Digest.response(
                            credentials(facts),
                            "REGISTER",
                            password,
                            facts.sip().content()))
                    .map(due -> Expectation.Due.of(Expect.each(DIGEST, due::equalsIgnoreCase)))
                    .orElseGet(() -> Expectation.Due.anyValue(DIGEST, "the password or the USIM's key is not known")));

    private static final Table PARAMETERS = Table.ROWS
            .expect("Authorization;realm", isExactly(echo("realm")))
            .expect("Authorization;nonce", isExactly(echo("nonce")))
            .expect("Authorization;opaque", isExactly(echo("opaque")))
            .expect("Authorization;algorithm", is(echo("algorithm")), BY_AKA)
            .expect("Authorization;qop", is(QOP), QOP_OFFERED)
            .expect("Authorization;cnonce", hasValue(), QOP_OFFERED)
            .expect("Authorization;nc", matches("eight hexadecimal digits", "\\p{XDigit}{8}"), QOP_OFFERED)
            .expect("Authorization;response", DIGEST_OF_PASSWORD);

    static final Table TABLE = Table.of(
                    "RFC2617",
                    "A REGISTER that answers a challenge",
                    section("3.2.2"),
                    request("REGISTER").and(CHALLENGED))
            .expect("Authorization", is("Digest"))
            .with(PARAMETERS, CREDENTIALS);

    private DigestTable() {}

    /** A request to resynchronise is made with an empty password (RFC 3310 3.4). */
    private static Optional<Bytes> password(Facts facts) {
        Environment.Security security = facts.environment().security();
        if (!BY_AKA.holds(facts)) {
            return security.password().map(Bytes::ofUtf8);
        }
        return challenge(facts)
                .flatMap(offer -> offer.parameter("nonce"))
                .flatMap(Usim.of(security.aka())::answer)
                .map(res -> credentials(facts).parameter("auts").isPresent() ? Bytes.EMPTY : res);
    }

    private static Value echo(String name) {
        return new Value(
                "that of the challenge",
                "",
                facts -> challenge(facts)
                        .map(offer -> offer.parameter(name).stream().toList()));
    }

    private static Optional<HeaderValue> challenge(Facts facts) {
        return facts.memory().registration().challenge();
    }

    private static HeaderValue credentials(Facts facts) {
        return HeaderValue.parseCredentials(
                facts.sip().headers().first("Authorization").orElse(""));
    }
}
