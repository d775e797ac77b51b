package org.mcxbdd.security.srtcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.codec.Bytes.ofHex;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.security.Fixtures.found;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.testing.Programs;

class SrtcpTest {
    // RFC 7714 section 17, which gives the session keys and uses no MKI.
    private static final SessionKeys RFC_KEYS =
            new SessionKeys(ofHex("000102030405060708090a0b0c0d0e0f"), ofHex("517569642070726f2071756f"));
    private static final Bytes RFC_PLAIN =
            ofHex("81c8000d 4d617273 4e545031 4e545032 52545020 0000042a 0000e930 4c756e61" + "deadbeef".repeat(5));
    private static final Bytes RFC_ENCRYPTED = ofHex("81c8000d 4d617273 63e94885 dcdab67c a727d766 2f6b7e99 7ff5c0f7"
            + "6c06f32d c676a5f1 730d6fda 4ce09b46 86303ded 0bb9275b c84aa458 96cf4d2f c5abf872 45d9eade 800005d4");
    private static final Bytes RFC_TAGGED = RFC_PLAIN.plus(ofHex("841dd968 3dd78ec9 2ae58790 125f62b3 000005d4"));

    private static final Key CSK = new Key(ofHex("2abbccdd"), ofHex("0f".repeat(16)), ofHex("a5".repeat(16)));
    private static final Bytes FLOOR_REQUEST = ofHex("80cc0003 11223344 4d435054 00020500");
    private static final Bytes PROTECTED = Srtcp.of(CSK, MCPTT).protect(FLOOR_REQUEST);

    private static Srtcp rfcStream() {
        return new Srtcp(RFC_KEYS, Bytes.EMPTY, 0x5d4);
    }

    @Test
    void thePublishedPacketIsMadeAndOpened() {
        assertEquals(RFC_ENCRYPTED, rfcStream().protect(RFC_PLAIN));
        assertEquals(Optional.of(RFC_PLAIN), rfcStream().open(RFC_ENCRYPTED).trusted());
    }

    @Test
    void thePublishedPacketThatIsOnlyAuthenticatedIsInClear() {
        Opened<Bytes> opened = rfcStream().open(RFC_TAGGED);

        assertEquals(Optional.of(RFC_PLAIN), opened.value());
        assertEquals(List.of("in-clear srtcp/E"), found(opened.problems()));
    }

    /** MIKEY's PRF is the P_SHA256 of TLS 1.2. */
    @Test
    void opensslDerivesTheSameMasterKeyAndSalt() throws Exception {
        SessionKeys master = SessionKeys.master(CSK, 6);

        assertEquals(prf("2ad01c64", 16), master.key());
        assertEquals(prf("39a2c14b", 12), master.salt());
    }

    private static Bytes prf(String constant, int length) throws Exception {
        String secret = "hexsecret:" + CSK.value();
        String seed = "hexseed:" + constant + "06" + CSK.id() + CSK.rand();
        String output = Programs.output(
                "openssl",
                "kdf",
                "-keylen",
                "" + length,
                "-kdfopt",
                "digest:SHA256",
                "-kdfopt",
                secret,
                "-kdfopt",
                seed,
                "TLS1-PRF");
        return ofHex(output.strip().replace(":", ""));
    }

    @Test
    void aPacketEndsInItsIndexAndTheIdOfTheCsk() {
        Srtcp sender = Srtcp.of(CSK, MCPTT);
        sender.protect(FLOOR_REQUEST);
        Bytes second = sender.protect(FLOOR_REQUEST);

        assertEquals(ofHex("80000001 2abbccdd"), second.slice(32, second.length()));
        assertEquals(
                Optional.of(FLOOR_REQUEST), Srtcp.of(CSK, MCPTT).open(second).trusted());
    }

    @Test
    void eachKindOfWrongPacketHasItsProblem() {
        assertEquals(List.of("in-clear srtcp"), problems(FLOOR_REQUEST));
        assertEquals(
                List.of("in-clear srtcp"),
                problems(FLOOR_REQUEST.plus(FLOOR_REQUEST).plus(FLOOR_REQUEST)));
        assertEquals(List.of("wrong-key-id srtcp/MKI"), problems(Fixtures.flip(PROTECTED, -1)));
        assertEquals(List.of("cannot-decrypt srtcp"), problems(Fixtures.flip(PROTECTED, 0)));
        assertEquals(
                List.of("cannot-decrypt srtcp"), problems(Srtcp.of(CSK, MCVIDEO).protect(FLOOR_REQUEST)));
        assertEquals(List.of("malformed srtcp"), problems(ofHex("80cc")));
    }

    private static List<String> problems(Bytes datagram) {
        return found(Srtcp.of(CSK, MCPTT).open(datagram).problems());
    }

    @Test
    void aPacketThatComesTwiceIsReplayed() {
        Srtcp receiver = Srtcp.of(CSK, MCPTT);

        assertEquals(List.of(), receiver.open(PROTECTED).problems());
        assertEquals(
                List.of("replayed srtcp/index"), found(receiver.open(PROTECTED).problems()));
    }

    @Test
    void packetsMayOvertakeEachOtherWithinTheWindow() {
        ReplayWindow window = new ReplayWindow();

        assertTrue(window.admit(5) && window.admit(3) && window.admit(68) && window.admit(6));
        assertFalse(window.admit(5) || window.admit(6) || window.admit(4) || window.admit(68));
        assertTrue(window.admit(132) && window.admit(70));
    }

    @Provide
    Arbitrary<Bytes> changed() {
        return Fixtures.mutations(PROTECTED);
    }

    @Property(tries = 300, seed = "7714")
    void noChangedPacketIsTrusted(@ForAll("changed") Bytes datagram) {
        assertEquals(Optional.empty(), Srtcp.of(CSK, MCPTT).open(datagram).trusted());
    }
}
