package org.mcxbdd.security.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.codec.Bytes.ofHex;

import java.math.BigInteger;
import java.util.List;
import org.bouncycastle.util.test.FixedSecureRandom;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.Octets;

/** The numbers are those of RFC 6507 appendix A. */
class EccsiTest {
    private static final BigInteger KSAK = BigInteger.valueOf(0x12345);
    private static final Bytes IDENTIFIER = Bytes.ofUtf8("2011-02\0tel:+447700900123\0");
    private static final Bytes MESSAGE = Bytes.ofUtf8("message\0");
    private static final Bytes R = ofHex("269D4C8FDEB66A74E4EF8C0D5DCC597DDFE6029C2AFFC4936008CD2CC1045D81");
    private static final Bytes S = ofHex("E09B528D0EF8D6DF1AA3ECBF80110CFCEC9FC68252CEBB679F4134846940CCFD");
    private static final Bytes PVT = ofHex("04 758A142779BE89E829E71984CB40EF758CC4AD775FC5B9A3E1C8ED52F6FA36D9"
            + "A79D247692F4EDA3A6BDAB77D6AA6474A464AE4934663C5265BA7018BA091F79");
    private static final Bytes SIGNATURE = Octets.join(R, S, PVT);

    private final Eccsi eccsi = Eccsi.under(Eccsi.publicPoint(KSAK)).orElseThrow();
    private final Eccsi.KeyPair keys = eccsi.issue(KSAK, IDENTIFIER, BigInteger.valueOf(0x23456));

    @Test
    void theIssuedKeysMakeThePublishedSignature() {
        FixedSecureRandom j =
                new FixedSecureRandom(Octets.of(BigInteger.valueOf(0x34567), 32).toArray());

        assertEquals(SIGNATURE, eccsi.sign(IDENTIFIER, keys, MESSAGE, j));
    }

    @Test
    void keysAreValidForTheirOwnIdentifierOnly() {
        assertTrue(eccsi.isValid(IDENTIFIER, keys));
        assertFalse(eccsi.isValid(MESSAGE, keys));
        assertFalse(eccsi.isValid(IDENTIFIER, new Eccsi.KeyPair(Bytes.EMPTY, PVT)));
    }

    @Test
    void thePublishedSignatureVerifiesAndNoOtherDoes() {
        Bytes zero = Bytes.of(new byte[32]);

        assertTrue(eccsi.verifies(IDENTIFIER, MESSAGE, SIGNATURE));
        assertFalse(eccsi.verifies(IDENTIFIER, Fixtures.flip(MESSAGE, 0), SIGNATURE));
        assertFalse(eccsi.verifies(Fixtures.flip(IDENTIFIER, 0), MESSAGE, SIGNATURE));
        for (Bytes other : List.of(
                Fixtures.flip(SIGNATURE, 40),
                Fixtures.flip(SIGNATURE, -1),
                Octets.join(R, zero, PVT),
                Octets.join(zero, S, PVT),
                Octets.join(R, Octets.of(Eccsi.ORDER, 32), PVT),
                R)) {
            assertFalse(eccsi.verifies(IDENTIFIER, MESSAGE, other));
        }
    }
}
