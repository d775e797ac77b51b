package org.mcxbdd.security;

import java.time.Instant;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.keys.KeyDomain;

/** What the security tests share. A key domain is costly, so they all use this one. */
public final class Fixtures {
    public static final Instant NOW = Instant.parse("2026-03-02T10:00:00Z");
    public static final String USER = "sip:alice@example.org";
    public static final String SERVER = "sip:server@example.org";

    private static final class Lazy {
        static final KeyDomain DOMAIN = new KeyDomain("kms.example.org", NOW);
    }

    private Fixtures() {}

    public static KeyDomain domain() {
        return Lazy.DOMAIN;
    }

    /** Each problem as its kind's id and its place. */
    public static List<String> found(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.kind().id() + " " + problem.place())
                .toList();
    }

    public static Bytes flip(Bytes bytes, int at) {
        byte[] changed = bytes.toArray();
        changed[at < 0 ? changed.length + at : at] ^= 1;
        return Bytes.of(changed);
    }

    /** These bytes with a short run replaced by another, anywhere; never the same bytes. */
    public static Arbitrary<Bytes> mutations(Bytes bytes) {
        return Combinators.combine(
                        Arbitraries.integers()
                                .between(0, bytes.length())
                                .withDistribution(RandomDistribution.uniform()),
                        Arbitraries.integers().between(0, 3),
                        Arbitraries.bytes().array(byte[].class).ofMaxSize(3))
                .as((at, cut, added) -> Octets.join(
                        bytes.slice(0, at),
                        Bytes.of(added),
                        bytes.slice(Math.min(at + cut, bytes.length()), bytes.length())))
                .filter(changed -> !changed.equals(bytes));
    }
}
