package org.mcxbdd.security.aka;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.codec.Bytes.ofHex;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.sip.Digest;
import org.mcxbdd.environment.Aka;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.security.Octets;

class AkaTest {
    private static final Aka XOR = Environments.defaults(List.of()).security().aka();

    // The test set of TS 35.208 whose K starts with 465b.
    private static final Bytes K = ofHex("465b5ce8b199b49faa5f0a2ee238a6bc");
    private static final Bytes RAND = ofHex("23553cbe9637a89d218ae64dae47bf35");
    private static final Bytes SQN = ofHex("ff9bb4d0b607");
    private static final Bytes AMF = ofHex("b9b9");
    private static final Optional<Bytes> OP = Optional.of(ofHex("cdc202d5123e20f62b6d676ac72cb318"));
    private static final Optional<Bytes> OPC = Optional.of(ofHex("cd63cb71954a9f4e48a5994e37a02baf"));
    private static final Aka MILENAGE = new Aka(Aka.Algorithm.MILENAGE, K, OP, Optional.empty(), AMF, 0, 16);

    @Test
    void milenageGivesThePublishedValuesFromOpAndFromOpc() {
        for (Aka settings : List.of(MILENAGE, new Aka(Aka.Algorithm.MILENAGE, K, Optional.empty(), OPC, AMF, 0, 16))) {
            Usim usim = Usim.of(settings);

            assertEquals(ofHex("4a9ffac354dfafb3"), usim.mac(RAND, SQN, AMF));
            assertEquals(ofHex("01cfaf9ec4e871e9"), usim.resynchronisationMac(RAND, SQN, AMF));
            assertEquals(ofHex("a54211d5e3ba50bf"), usim.res(RAND));
            assertEquals(ofHex("aa689c648370"), usim.anonymityKey(RAND));
            assertEquals(ofHex("451e8beca43b"), usim.resynchronisationKey(RAND));
        }
    }

    @Test
    void theTestUsimMakesItsVectorByXor() {
        Challenge challenge = new AuthenticationCentre(XOR).challenge(ofHex("A3DE0C6D363E30C364A4078F1BF8D577"));

        assertEquals(ofHex("a3df0e6e323b36c46cad0d8417f5db78"), challenge.password());
        assertEquals(ofHex("6e323b36c46c8000a3df0e6e323bb6c4"), challenge.autn());
        assertEquals("o94MbTY+MMNkpAePG/jVd24yOzbEbIAAo98ObjI7tsQ=", challenge.nonce());
    }

    @Test
    void onlyTheDigestOfResAnswersAChallenge() {
        for (Aka settings : List.of(XOR, MILENAGE)) {
            AuthenticationCentre centre = new AuthenticationCentre(settings);
            Challenge challenge = centre.challenge();
            Bytes res = Usim.of(settings).answer(challenge.nonce()).orElseThrow();

            assertTrue(challenge.accepts(credentials(challenge.nonce(), res), "REGISTER", Bytes.EMPTY));
            assertFalse(challenge.accepts(
                    credentials(challenge.nonce(), Bytes.ofUtf8(res.hex())), "REGISTER", Bytes.EMPTY));
            assertFalse(challenge.accepts(credentials(centre.challenge().nonce(), res), "REGISTER", Bytes.EMPTY));
        }
    }

    @Test
    void aUsimDoesNotAnswerANetworkWithAnotherSecret() {
        Usim usim = Usim.of(MILENAGE);

        assertEquals(
                Optional.empty(),
                usim.answer(new AuthenticationCentre(XOR).challenge().nonce()));
        assertEquals(Optional.empty(), usim.answer("c2hvcnQ="));
        assertEquals(Optional.empty(), usim.answer("not base64!"));
    }

    @Test
    void noPasswordHoldsAZeroOctet() {
        AuthenticationCentre centre = new AuthenticationCentre(XOR);
        for (int i = 0; i < 300; i++) {
            assertEquals(-1, centre.challenge().password().latin1().indexOf(0));
        }
    }

    @Test
    void afterAGenuineAutsTheNextSequenceNumberIsAboveTheUsims() {
        Usim usim = Usim.of(MILENAGE);
        AuthenticationCentre centre = new AuthenticationCentre(MILENAGE);
        Challenge declined = centre.challenge(RAND);
        Bytes hidden = Octets.xor(SQN, ofHex("451e8beca43b"));

        assertFalse(centre.resynchronise(declined, Octets.base64(hidden.plus(ofHex("0000000000000000")))));
        assertTrue(centre.resynchronise(
                declined, Octets.base64(hidden.plus(usim.resynchronisationMac(RAND, SQN, ofHex("0000"))))));
        assertEquals(
                ofHex("ff9bb4d0b627"),
                Octets.xor(ofHex("aa689c648370"), centre.challenge(RAND).autn()));
    }

    private static HeaderValue credentials(String nonce, Bytes password) {
        HeaderValue credentials = HeaderValue.parseCredentials("Digest username=\"a\", realm=\"r\", uri=\"sip:r\", "
                + "algorithm=AKAv1-MD5, qop=auth, nc=00000001, cnonce=\"c\", nonce=\"" + nonce + "\"");
        return credentials.with("response", Digest.response(credentials, "REGISTER", password, Bytes.EMPTY));
    }
}
