package org.mcxbdd.security.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.codec.Bytes.ofHex;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.bouncycastle.crypto.kems.SAKKEKEMExtractor;
import org.bouncycastle.crypto.params.SAKKEPrivateKeyParameters;
import org.bouncycastle.crypto.params.SAKKEPublicKeyParameters;
import org.bouncycastle.math.ec.ECPoint;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.Octets;

/** The numbers are those of RFC 6508 appendix A. */
class SakkeTest {
    private static final BigInteger MASTER_SECRET = new BigInteger("AFF429D35F84B110D094803B3595A6E2998BC99F", 16);
    private static final Bytes IDENTIFIER = Bytes.ofUtf8("2011-02\0tel:+447700900123\0");
    private static final Bytes SSV = ofHex("123456789ABCDEF0123456789ABCDEF0");
    private static final Bytes RSK = ofHex("04"
            + "93AF67E5007BA6E6A80DA793DA300FA4B52D0A74E25E6E7B2B3D6EE9D18A9B5C"
            + "5023597BD82D8062D34019563BA1D25C0DC56B7B979D74AA50F29FBF11CC2C93"
            + "F5DFCA615E609279F6175CEADB00B58C6BEE1E7A2A47C4F0C456F05259A6FA94"
            + "A634A40DAE1DF593D4FECF688D5FC678BE7EFC6DF3D6835325B83B2C6E69036B"
            + "155F0A27241094B04BFB0BDFAC6C670A65C325D39A069F03659D44CA27D3BE8D"
            + "F311172B554160181CBE94A2A783320CED590BC42644702CF371271E496BF20F"
            + "588B78A1BC01ECBB6559934BDD2FB65D2884318A33D1A42ADF5E33CC5800280B"
            + "28356497F87135BAB9612A17260424409AC15FEE996B744C332151235DECB0F5");
    private static final Bytes R = ofHex("04"
            + "44E8AD44AB8592A6A5A3DDCA5CF896C718043606A01D650DEF37A01F37C228C3"
            + "32FC317354E2C274D4DAF8AD001054C76CE57971C6F4486D5723043261C506EB"
            + "F5BE438F53DE04F067C776E0DD3B71A6290133283725A532F21AF145126DC1D7"
            + "77ECC27BE50835BD28098B8A73D9F801D893793A41FF5C49B87E79F2BE4D56CE"
            + "557E134AD85BB1D4B9CE4F8BE4B08A12BABF55B1D6F1D7A638019EA28E15AB1C"
            + "9F76375FDD1210D4F4351B9A009486B7F3ED46C965DED2D80DADE4F38C6721D5"
            + "2C3AD103A10EBD2959248B4EF006836BF097448E6107C9EDEE9FB704823DF199"
            + "F832C905AE45F8A247A072D8EF729EABC5E27574B07739B34BE74A532F747B86");
    private static final Bytes PAIRED = ofHex("7D2A8438E6291C649B6579EB3B79EAE948B1DE9E5F7D1F4070A08F8DB6B3C515"
            + "6F2201AFFBB5CB9D82AA3EC0D0398B89ABC78A13A760C0BF3F77E63D0DF3F1A3"
            + "41A41B8811DF197FD6CD0F003125606F4F109F400F7292A10D255E3C0EBCCB42"
            + "53FB182C68F09CF6CD9C4A53DA6C74AD007AF36B8BCA979D5895E282F483FCD6");
    private static final Bytes H = ofHex("89E0BC661AA1E91638E6ACC84E496507");

    private static final ECPoint Z = SakkeCurve.BASE.multiply(MASTER_SECRET).normalize();
    private static final Sakke SAKKE = new Sakke(Z, IDENTIFIER);
    private static final Pairing PAIRING = new Pairing(RSK);

    @Test
    void theKmsIssuesThePublishedRskAndOnlyItsOwnerValidatesIt() {
        assertEquals(RSK, Sakke.receiverSecretKey(MASTER_SECRET, IDENTIFIER));
        assertTrue(SAKKE.isReceiver(PAIRING));
        assertFalse(new Sakke(Z, Bytes.ofUtf8("someone else")).isReceiver(PAIRING));
    }

    @Test
    void theSenderGetsThePublishedEncapsulation() {
        assertEquals(R.plus(H), SAKKE.encapsulate(SSV));
    }

    @Test
    void theReceiverGetsThePublishedPairingAndKeyWithItsRskAlone() {
        assertEquals(Octets.number(PAIRED), PAIRING.with(R));
        assertEquals(Optional.of(SSV), SAKKE.decapsulate(R.plus(H), PAIRING));
    }

    @Test
    void changedDataGivesNoKey() {
        Bytes zeros = Bytes.of(new byte[273]);
        for (Bytes data : List.of(Fixtures.flip(R, 9).plus(H), R.plus(Fixtures.flip(H, 0)), R, zeros)) {
            assertEquals(Optional.empty(), SAKKE.decapsulate(data, PAIRING));
        }
    }

    @Test
    void theFastReductionAgreesWithDivision() {
        Random random = new Random(6508);
        for (int i = 0; i < 2000; i++) {
            BigInteger multiple = new BigInteger(1026, random).multiply(SakkeCurve.PRIME);
            BigInteger number = multiple.add(new BigInteger(i % 1030, random)).subtract(BigInteger.ONE);

            assertEquals(number.mod(SakkeCurve.PRIME), SakkeCurve.reduce(number));
            assertEquals(number.negate().mod(SakkeCurve.PRIME), SakkeCurve.reduce(number.negate()));
        }
    }

    /** When the second half fails, Bouncy Castle has stopped hashing signed numbers and could encapsulate for us. */
    @Test
    void bouncyCastleAgreesExceptWhereItHashesASignOctet() {
        SAKKEKEMExtractor theirs = new SAKKEKEMExtractor(new SAKKEPrivateKeyParameters(
                MASTER_SECRET, new SAKKEPublicKeyParameters(Octets.number(IDENTIFIER), Z)));
        Bytes highKey = ofHex("f23456789ABCDEF0123456789ABCDEF0");
        Bytes data = SAKKE.encapsulate(highKey);

        assertEquals(SSV, Bytes.of(theirs.extractSecret(R.plus(H).toArray())));
        assertEquals(Optional.of(highKey), SAKKE.decapsulate(data, PAIRING));
        assertThrows(IllegalStateException.class, () -> theirs.extractSecret(data.toArray()));
    }
}
