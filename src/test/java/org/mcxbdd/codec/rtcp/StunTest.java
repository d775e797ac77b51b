package org.mcxbdd.codec.rtcp;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.matchesPattern;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetSocketAddress;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.testing.Damage;

/** The values are the test vectors of RFC 5769. */
class StunTest {
    private static final String PASSWORD = "VOkJxbRl1RmTxUk/WvJxBt";
    private static final String COOKIE_AND_ID = "2112a442 b7e7a701 bc34d686 fa87dfae";
    private static final Bytes REQUEST = Bytes.ofHex("00010058" + COOKIE_AND_ID
            + "80220010 5354554e 20746573 7420636c 69656e74 00240004 6e0001ff 80290008 932ff9b1 51263b36"
            + "00060009 6576746a 3a683676 59202020 00080014 9aeaa70c bfd8cb56 781ef2b5 b2d3f249 c1b571a2"
            + "80280004 e57a3bcf");
    private static final String MAPPED = "00200008 0001a147 e112a643";
    private static final InetSocketAddress SOURCE = from("192.0.2.1");

    private static InetSocketAddress from(String address) {
        return new InetSocketAddress(Hosts.literal(address).orElseThrow(), 32853);
    }

    @Test
    void integrityAndFingerprintAreThoseOfTheSampleResponse() {
        String start = "0101003c" + COOKIE_AND_ID + "8022000b 74657374 20766563 746f7220" + MAPPED;
        assertEquals(
                Bytes.ofHex(start + "00080014 2b91f599 fd9e90c3 8c7489f9 2af9ba53 f06be7d7 80280004 c07d4c96"),
                Stun.withFingerprint(Stun.withIntegrity(Bytes.ofHex(start), PASSWORD)));
    }

    @Test
    void aCheckIsAnsweredWithItsSourceSignedWithOurPassword() {
        Bytes start = Bytes.ofHex("0101002c" + COOKIE_AND_ID + MAPPED);
        assertEquals(
                Optional.of(Stun.withFingerprint(Stun.withIntegrity(start, PASSWORD))),
                Stun.answer(REQUEST, SOURCE, PASSWORD));
    }

    @Test
    void anIpv6SourceIsMaskedWithTheTransactionIdToo() {
        Bytes answer = Stun.answer(REQUEST, from("2001:db8:1234:5678:11:2233:4455:6677"), PASSWORD)
                .orElseThrow();
        assertEquals(Bytes.ofHex("00200014 0002a147 0113a9fa a5d3f179 bc25f4b5 bed2b9d9"), answer.slice(20, 44));
    }

    @Test
    void wrongCredentialsGet401AndNoneGet400UnlessWeHaveNoPassword() {
        Bytes bare = Bytes.ofHex("00010000" + COOKIE_AND_ID);
        assertThat(
                Stun.answer(REQUEST, SOURCE, "another").orElseThrow().hex(),
                matchesPattern("0111.{36}0009001000000401.*"));
        assertThat(
                Stun.answer(bare, SOURCE, PASSWORD).orElseThrow().hex(), matchesPattern("0111.{36}0009000f00000400.*"));
        assertEquals(
                Optional.of(Stun.withFingerprint(Bytes.ofHex("0101000c" + COOKIE_AND_ID + MAPPED))),
                Stun.answer(bare, SOURCE, ""));
    }

    @Test
    void aResponseAndAWrongFingerprintGetNoAnswer() {
        Bytes response = Stun.answer(REQUEST, SOURCE, PASSWORD).orElseThrow();
        assertEquals(Optional.empty(), Stun.answer(response, SOURCE, PASSWORD));
        assertEquals(
                Optional.empty(),
                Stun.answer(REQUEST.slice(0, REQUEST.length() - 1).plus(Bytes.ofHex("00")), SOURCE, PASSWORD));
    }

    @Property(tries = 500, seed = "5769")
    void aDamagedCheckNeverSucceeds(@ForAll long seed) {
        Bytes damaged = Damage.to(REQUEST, seed);
        // Without its fingerprint a check is still valid, so only damage before that counts.
        boolean intact =
                damaged.hex().startsWith(REQUEST.slice(0, REQUEST.length() - 8).hex());
        assertTrue(intact
                || Stun.answer(damaged, SOURCE, PASSWORD)
                        .filter(answer -> answer.hex().startsWith("0101"))
                        .isEmpty());
    }
}
