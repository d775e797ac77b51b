package org.mcxbdd.codec.mikey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.codec.Bytes.ofHex;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.security.Fixtures;

class MikeyMessageTest {
    /** A generic map with one session, then SP, CERT, IDR, T and SIGN. */
    private static final Bytes WITH_POLICY = ofHex("01 1a 0a 81 2abbccdd 01 02  06 00 01 05 0000 04 2abbccdd"
            + "07 05 00 0006 000106 010110"
            + "0e 00 0002 cafe"
            + "05 01 01 0003 614062"
            + "04 00 ed4f1a2000000000"
            + "2002 beef");

    private static List<String> faults(String hex) {
        return MikeyMessage.decode(ofHex(hex)).faults().stream()
                .map(Fault::detail)
                .toList();
    }

    @Test
    void aGenericMapAndItsPolicyAreRead() {
        MikeyMessage message = MikeyMessage.decode(WITH_POLICY);

        assertEquals(List.of(), message.faults());
        assertEquals(
                new MikeyHeader(
                        1, 26, true, 1, ofHex("2abbccdd"), 1, 2, List.of(new MikeyHeader.Session(6, 0, List.of(5)))),
                message.header().orElseThrow());
        assertEquals(
                List.of(
                        new Payload.Policy(5, 0, Map.of(0, ofHex("06"), 1, ofHex("10"))),
                        new Payload.Other(7, 0, ofHex("cafe")),
                        Payload.Identity.uri(Payload.Identity.INITIATOR, "a@b"),
                        new Payload.Timestamp(0, ofHex("ed4f1a2000000000")),
                        new Payload.Signature(2, ofHex("beef"))),
                message.payloads());
    }

    @Test
    void anSrtpMapIsRead() {
        MikeyMessage message = MikeyMessage.decode(ofHex("01 1a 00 01 1abbccdd 01 00  03 11223344 00000000"));

        assertEquals(
                List.of(new MikeyHeader.Session(1, 0, List.of(3))),
                message.header().orElseThrow().sessions());
    }

    @Test
    void aPartHoldsBase64OnSeveralLinesOrTheBytesThemselves() {
        MikeyMessage message = MikeyMessage.decode(WITH_POLICY);
        String folded = message.base64().replaceAll(".{20}", "$0\r\n");

        assertEquals(message, MikeyMessage.of(Part.of(MikeyMessage.MEDIA_TYPE, Bytes.ofUtf8(folded))));
        assertEquals(message, MikeyMessage.of(Part.of(MikeyMessage.MEDIA_TYPE, WITH_POLICY)));
        assertEquals(
                "not valid base64",
                MikeyMessage.fromBase64("<xml/>").faults().get(0).detail());
    }

    @Test
    void whatCannotBeFollowedIsAFault() {
        assertEquals(List.of("the header is cut short"), faults("01 1a"));
        assertEquals(List.of("unknown CS ID map type 9"), faults("01 1a 05 01 2abbccdd 00 09"));
        assertEquals(List.of("payload 1 is cut short"), faults("01 1a 0b 01 2abbccdd 00 01  00 10 aa"));
        assertEquals(List.of("payload type 2 has no place in MIKEY-SAKKE"), faults("01 1a 02 01 2abbccdd 00 01 00"));
        assertEquals(List.of("1 bytes follow the last payload"), faults(WITH_POLICY.hex() + "00"));
        assertEquals(List.of("more than 64 payloads"), faults("01 1a 0b 01 2abbccdd 00 01" + "0b00".repeat(99)));
    }

    @Test
    void aMessageCutAnywhereHasAFault() {
        for (int length = 0; length < WITH_POLICY.length(); length++) {
            assertFalse(
                    MikeyMessage.decode(WITH_POLICY.slice(0, length)).faults().isEmpty());
        }
    }

    @Provide
    Arbitrary<Bytes> changed() {
        return Fixtures.mutations(WITH_POLICY);
    }

    @Property(tries = 1000, seed = "3830")
    void changedBytesAreKeptAndGiveAHeaderOrAFault(@ForAll("changed") Bytes bytes) {
        MikeyMessage message = MikeyMessage.decode(bytes);

        assertEquals(bytes, message.bytes());
        assertTrue(message.header().isPresent() || !message.faults().isEmpty());
    }
}
