package org.mcxbdd.security.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.codec.Bytes.ofHex;

import java.util.List;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.Octets;

class KeyTest {
    private static final Key KEY = new Key(ofHex("0abcdef1"), ofHex("000102030405060708090a0b0c0d0e0f"), Bytes.EMPTY);

    @Test
    void theUidIsThatOfTheExampleInTs33180() {
        KmsCertificate certificate = new KmsCertificate("kms.example.org", 2592000, 0, Bytes.EMPTY, Bytes.EMPTY);

        assertEquals(
                "OoH7FMOx0P5DycV3EE1VptgXiL/S8JdDxFV3RqWgNTs=",
                Octets.base64(certificate.uid("sip:user@example.org", 1388)));
    }

    @Test
    void derivedKeysAreTheLowHalfOfAnHmacOverFcAndTheParameters() {
        assertEquals(low(16, "51 6140620003 0abcdef10004"), KEY.confidentialityKey("a@b"));
        assertEquals(low(16, "52 6140620003 0abcdef10004"), KEY.integrityKey("a@b"));
        assertEquals(low(16, "53 0abcdef10004"), KEY.payloadKey(16));
    }

    @Test
    void theGukIdKeepsThePurposeAndSaltsTheRest() {
        Bytes salt = ofHex("0" + low(4, "50 6140620003").hex().substring(1));

        assertEquals(Octets.xor(KEY.id(), salt), KEY.saltedId("a@b"));
    }

    @Test
    void aNewKeysIdStartsWithItsPurpose() {
        assertEquals('0', Key.generate(Key.Purpose.GMK).id().hex().charAt(0));
        assertEquals('1', Key.generate(Key.Purpose.PCK).id().hex().charAt(0));
        assertEquals('2', Key.generate(Key.Purpose.CSK).id().hex().charAt(0));
    }

    @Test
    void theJdkUnwrapsAKeyAndFindsItsPadding() throws Exception {
        Bytes wrappingKey = Crypto.random(32);
        Cipher jdk = Cipher.getInstance("AESWrap");
        jdk.init(Cipher.UNWRAP_MODE, new SecretKeySpec(wrappingKey.toArray(), "AES"));
        for (List<String> keyAndPadding :
                List.of(List.of("07".repeat(32), "0000000000000008"), List.of("07".repeat(65), "00000000000007"))) {
            Bytes key = ofHex(keyAndPadding.get(0));
            Bytes wrapped = KeyWrap.wrap(wrappingKey, key);

            assertEquals(
                    key.plus(ofHex(keyAndPadding.get(1))),
                    Bytes.of(jdk.unwrap(wrapped.toArray(), "RAW", Cipher.SECRET_KEY)
                            .getEncoded()));
            assertEquals(Optional.of(key), KeyWrap.unwrap(wrappingKey, wrapped));
            assertEquals(Optional.empty(), KeyWrap.unwrap(wrappingKey, Fixtures.flip(wrapped, 3)));
            assertEquals(Optional.empty(), KeyWrap.unwrap(wrappingKey, wrapped.slice(0, 17)));
        }
    }

    @Test
    void aClockThatIsHoursOffStillFallsIntoTheDomainsKeyPeriod() {
        KmsCertificate certificate = Fixtures.domain().certificate();
        long early = Ntp.seconds(Fixtures.NOW.minusSeconds(20 * 3600));

        assertEquals(
                (early - certificate.keyOffset()) / certificate.keyPeriod(),
                Fixtures.domain().keysOf(Fixtures.USER).keySet().periodNumber());
    }

    @Test
    void aRingTakesOnlyKeysThatBelongToTheirIdentity() {
        KmsCertificate certificate = Fixtures.domain().certificate();
        KeySet own = Fixtures.domain().keysOf(Fixtures.USER).keySet();
        KeySet other = Fixtures.domain().keysOf(Fixtures.SERVER).keySet();
        KeyRing ring = new KeyRing();

        assertTrue(ring.accept(certificate, own).isPresent());
        for (KeySet mixed : List.of(
                new KeySet(own.identity(), own.periodNumber(), other.rsk(), own.ssk(), own.pvt()),
                new KeySet(own.identity(), own.periodNumber(), Fixtures.flip(own.rsk(), 5), own.ssk(), own.pvt()),
                new KeySet(own.identity(), own.periodNumber(), own.rsk(), other.ssk(), other.pvt()))) {
            assertEquals(Optional.empty(), ring.accept(certificate, mixed));
        }
    }

    private static Bytes low(int octets, String input) {
        return Crypto.hmacSha256(KEY.value(), ofHex(input)).slice(32 - octets, 32);
    }
}
