package org.mcxbdd.security.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.codec.Bytes.ofHex;
import static org.mcxbdd.codec.mcdata.McdataMessage.PAYLOAD_TYPE;
import static org.mcxbdd.codec.mcdata.McdataMessage.SIGNALLING_TYPE;
import static org.mcxbdd.security.xml.Bodies.KEYS;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.Octets;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.keys.ProtectedPayload;

class McdataProtectionTest {
    private static final Key GMK = new Key(ofHex("01020304"), ofHex("11".repeat(16)), Bytes.EMPTY);
    private static final Key PCK = new Key(ofHex("15060708"), ofHex("22".repeat(16)), Bytes.EMPTY);
    private static final Bytes HELLO = ofHex("03 01 78 0006 01 48656c6c6f");
    private static final Body SDS = Body.mixed(List.of(
            Part.of(SIGNALLING_TYPE, ofHex("01 006553f100" + "11".repeat(32) + "81")), Part.of(PAYLOAD_TYPE, HELLO)));
    private static final Body GROUP_SDS = BodyProtection.protect(SDS, KEYS.withPayloadKey(GMK));
    private static final Body PRIVATE_SDS = BodyProtection.protect(SDS, KEYS.withPayloadKey(PCK));

    private static List<String> problems(Body body, BodyKeys keys) {
        return Fixtures.found(BodyProtection.open(body, keys).problems());
    }

    private static void assertLayout(String pattern, Part part) {
        assertTrue(
                part.content().hex().matches(pattern.replace(" ", "")),
                part.content().hex());
    }

    private static Body payload(Bytes content) {
        return Body.of(Part.of(PAYLOAD_TYPE, content));
    }

    @Test
    void signallingAndGroupDataAreProtectedWholeAndPrivateDataInside() {
        assertLayout(
                "41 .{10} 00000000 00 01 .{32} 2abbccdd 78 0038 02 .{110}",
                GROUP_SDS.parts().get(0));
        assertLayout(
                "43 .{10} 00000000 00 01 .{32} 01020304 78 001c 02 .{54}",
                GROUP_SDS.parts().get(1));
        assertLayout(
                "03 01 7a .{10} 00000000 00 01 .{32} 15060708 78 001a 02 .{50}",
                PRIVATE_SDS.parts().get(1));
        assertEquals(
                Optional.of(SDS),
                BodyProtection.open(GROUP_SDS, KEYS.withPayloadKey(GMK)).trusted());
        assertEquals(
                Optional.of(SDS),
                BodyProtection.open(PRIVATE_SDS, KEYS.withPayloadKey(PCK)).trusted());
    }

    @Test
    void aSignallingAlgorithmAes256AndAnElementWithALengthAreRead() {
        Bytes iv = ofHex("aa".repeat(16));
        Bytes head = Octets.join(ofHex("43 006553f100 00000007 01 02 01"), iv, PCK.id());
        Bytes sealed = Crypto.seal(PCK.payloadKey(32), iv, head, HELLO.slice(2, HELLO.length()));
        Bytes inner =
                Octets.join(head, ofHex("78"), Octets.withLength(ofHex("02").plus(sealed)));

        assertEquals(
                Optional.of(payload(HELLO)),
                BodyProtection.open(payload(ofHex("03 01 7a").plus(Octets.withLength(inner))), KEYS.withPayloadKey(PCK))
                        .trusted());
    }

    @Test
    void eachWayOfProtectingWronglyHasItsProblem() {
        Bytes whole = GROUP_SDS.parts().get(1).content();
        Bytes wholeUnderPck = ProtectedPayload.seal(0x43, PCK.id(), PCK.payloadKey(16), HELLO, Fixtures.NOW);

        assertEquals(List.of("in-clear " + SIGNALLING_TYPE, "in-clear " + PAYLOAD_TYPE), problems(SDS, KEYS));
        assertEquals(List.of("wrong-key-id " + PAYLOAD_TYPE), problems(GROUP_SDS, KEYS));
        assertEquals(List.of("wrong-key-id " + PAYLOAD_TYPE), problems(GROUP_SDS, KEYS.withPayloadKey(PCK)));
        assertEquals(
                List.of("cannot-decrypt " + PAYLOAD_TYPE),
                problems(payload(Fixtures.flip(whole, 3)), KEYS.withPayloadKey(GMK)));
        assertEquals(
                List.of("malformed " + PAYLOAD_TYPE), problems(payload(whole.slice(0, 40)), KEYS.withPayloadKey(GMK)));
        assertEquals(List.of("malformed " + PAYLOAD_TYPE), problems(payload(wholeUnderPck), KEYS.withPayloadKey(PCK)));
    }

    @Provide
    Arbitrary<Bytes> changed() {
        return Fixtures.mutations(GROUP_SDS.parts().get(1).content());
    }

    @Property(tries = 500, seed = "33180")
    void noChangedPayloadIsTrusted(@ForAll("changed") Bytes content) {
        assertEquals(
                Optional.empty(),
                BodyProtection.open(payload(content), KEYS.withPayloadKey(GMK)).trusted());
    }
}
