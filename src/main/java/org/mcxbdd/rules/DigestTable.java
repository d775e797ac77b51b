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

/** RFC 2617 3.2.2, as RFC 3261 22.4 applies it: the REGISTER that answers a challenge. */
final class DigestTable {
    private static final Condition CREDENTIALS = has("Authorization");

    /** In a capture, a client that has started afresh may send a first REGISTER after a challenge. */
    private static final Condition CHALLENGED = new Condition(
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
    private static final Expectation DIGEST_OF_PASSWORD =
            new Expectation("the digest of security.password", (facts, element) -> {
                String text = "the digest of security.password";
                String algorithm = credentials(facts).parameter("algorithm").orElse("MD5");
                Optional<String> password = facts.environment().security().password();
                if (password.isEmpty() || algorithm.regionMatches(true, 0, "AKA", 0, 3)) {
                    return Expectation.Due.anyValue(text, "the password is not known");
                }
                String due = Digest.response(
                        credentials(facts),
                        "REGISTER",
                        Bytes.ofUtf8(password.get()),
                        facts.sip().content());
                return Expectation.Due.of(Expect.each(text, due::equalsIgnoreCase));
            });

    private static final Table PARAMETERS = Table.ROWS
            .expect("Authorization;realm", isExactly(echo("realm")))
            .expect("Authorization;nonce", isExactly(echo("nonce")))
            .expect("Authorization;opaque", isExactly(echo("opaque")))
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
