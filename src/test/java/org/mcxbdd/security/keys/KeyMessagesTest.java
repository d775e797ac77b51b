package org.mcxbdd.security.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.mcxbdd.security.Fixtures.NOW;
import static org.mcxbdd.security.Fixtures.SERVER;
import static org.mcxbdd.security.Fixtures.USER;
import static org.mcxbdd.security.Fixtures.found;
import static org.mcxbdd.security.keys.Key.Purpose.CSK;
import static org.mcxbdd.security.keys.Key.Purpose.GMK;
import static org.mcxbdd.security.keys.Key.Purpose.PCK;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mikey.Payload;
import org.mcxbdd.codec.mikey.Payload.Identity;
import org.mcxbdd.security.Fixtures;
import org.mcxbdd.security.Opened;
import org.mcxbdd.testing.Programs;

class KeyMessagesTest {
    private static final UserKeys ALICE = Fixtures.domain().keysOf(USER);
    private static final UserKeys THE_SERVER = Fixtures.domain().keysOf(SERVER);
    private static final Key KEY = Key.generate(CSK);
    private static final MikeyMessage UPLOAD = KeyMessages.seal(KEY, ALICE, SERVER, NOW);
    private static final Key GROUP_KEY = Key.generate(GMK);
    private static final MikeyMessage FOR_GROUP = KeyMessages.sealForGroup(GROUP_KEY, "sip:g@x", THE_SERVER, USER, NOW);

    private static Opened<Key> open(MikeyMessage message) {
        return KeyMessages.open(message, CSK, USER, THE_SERVER);
    }

    /** The upload with other payloads, signed anew. */
    private static MikeyMessage edited(UserKeys signer, Consumer<List<Payload>> edit) {
        List<Payload> payloads = new ArrayList<>(UPLOAD.payloads().subList(0, 7));
        edit.accept(payloads);
        return MikeyMessage.signed(KEY.id(), payloads, signer::sign);
    }

    @Test
    void theServerGetsTheUploadedKeyWithItsIdAndRand() {
        assertEquals(Optional.of(KEY), open(MikeyMessage.of(UPLOAD.part())).trusted());
    }

    @Test
    void aUserKeepsOneClientKeyForEachServerAndEachKeyReachesItsOwnReceiver() {
        Key kept = ALICE.clientKey(SERVER);
        assertEquals(kept, ALICE.clientKey(SERVER));
        assertNotEquals(kept, ALICE.clientKey(USER));
        assertEquals(
                Optional.of(kept),
                open(KeyMessages.seal(kept, ALICE, SERVER, NOW)).trusted());
        assertEquals(
                Optional.of(kept),
                KeyMessages.open(KeyMessages.seal(kept, ALICE, USER, NOW), CSK, USER, ALICE)
                        .trusted());
    }

    @Test
    void payloadsMayComeInAnyOrder() {
        assertEquals(Optional.of(KEY), open(edited(ALICE, Collections::reverse)).trusted());
    }

    @Test
    void aUidMayStandForAnIdentity() {
        MikeyMessage hidden = edited(ALICE, payloads -> {
            payloads.set(2, new Identity(Identity.INITIATOR_UID, Identity.URI, ALICE.uid(USER)));
            payloads.set(3, new Identity(Identity.RESPONDER_UID, Identity.URI, ALICE.uid(SERVER)));
        });

        assertEquals(Optional.of(KEY), open(hidden).trusted());
    }

    @Test
    void aGroupKeyTravelsUnderTheGukIdAndArrivesWithItsOwn() {
        assertNotEquals(GROUP_KEY.id(), FOR_GROUP.header().orElseThrow().csbId());
        assertEquals(
                Optional.of(GROUP_KEY),
                KeyMessages.open(FOR_GROUP, GMK, SERVER, ALICE).trusted());
    }

    @Test
    void theExtensionOfAGroupKeyNamesTheGroupUnderThatKey() {
        ProtectedPayload parameters = ProtectedPayload.read(
                        FOR_GROUP.first(Payload.Extension.class).orElseThrow().data())
                .orElseThrow();

        assertEquals(
                Bytes.ofHex("43 0069a55fa0 00000000 00 01"), parameters.head().slice(0, 12));
        assertEquals(FOR_GROUP.header().orElseThrow().csbId(), parameters.keyId());
        assertEquals(
                Optional.of(Bytes.ofHex("00 00000001 0000000000 0000000000 0000 000a 01 7b 0007 7369703a674078")),
                parameters.open(GROUP_KEY.value()));
    }

    @Test
    void aBadSignatureIsAProblemButLeavesTheKeyForTheReport() {
        for (MikeyMessage forged : List.of(
                MikeyMessage.decode(Fixtures.flip(UPLOAD.bytes(), -100)),
                MikeyMessage.decode(Fixtures.flip(UPLOAD.bytes(), 15)),
                edited(THE_SERVER, payloads -> {}))) {
            Opened<Key> opened = open(forged);

            assertEquals(List.of("bad-signature mikey/SIGN"), found(opened.problems()));
            assertEquals(Optional.of(KEY), opened.value());
            assertEquals(Optional.empty(), opened.trusted());
        }
    }

    @Test
    void aMessageWithoutItsSignatureIsNotTrusted() {
        byte[] cut = UPLOAD.bytes().slice(0, UPLOAD.bytes().length() - 131).toArray();
        cut[cut.length - 278] = 0;

        assertEquals(
                List.of("missing-signature mikey/SIGN"),
                found(open(MikeyMessage.decode(Bytes.of(cut))).problems()));
    }

    @Test
    void eachWrongPartyIsNamed() {
        assertEquals(
                List.of("wrong-identity mikey/IDRi"),
                found(KeyMessages.open(UPLOAD, CSK, "sip:bob@example.org", THE_SERVER)
                        .problems()));
        assertEquals(
                List.of("wrong-identity mikey/IDRr", "cannot-decrypt mikey/SAKKE"),
                found(KeyMessages.open(UPLOAD, CSK, USER, ALICE).problems()));
        assertEquals(
                List.of("wrong-identity mikey/IDRkmsr"),
                found(open(edited(ALICE, payloads -> payloads.remove(5))).problems()));
    }

    @Test
    void aKeyOfAnotherPurposeOrWithoutRandIsAProblem() {
        assertEquals(
                List.of("wrong-key-id mikey/CSB-ID"),
                found(KeyMessages.open(UPLOAD, PCK, USER, THE_SERVER).problems()));
        assertEquals(
                List.of("malformed mikey/RAND"),
                found(open(edited(ALICE, payloads -> payloads.remove(1))).problems()));
    }

    @Provide
    Arbitrary<Bytes> changedUploads() {
        return Fixtures.mutations(UPLOAD.bytes());
    }

    @Property(tries = 60, seed = "6509")
    void noChangedMessageIsTrusted(@ForAll("changedUploads") Bytes changed) {
        assertEquals(Optional.empty(), open(MikeyMessage.decode(changed)).trusted());
    }

    @Test
    void tsharkReadsEveryPayloadOfBothKindsOfMessage(@TempDir Path directory) throws Exception {
        Path dump = directory.resolve("mikey.txt");
        String capture = directory.resolve("mikey.pcap").toString();
        StringBuilder lines = new StringBuilder();
        for (MikeyMessage message : List.of(UPLOAD, FOR_GROUP)) {
            lines.append("0000 ")
                    .append(HexFormat.ofDelimiter(" ").formatHex(message.bytes().toArray()))
                    .append('\n');
        }
        Files.writeString(dump, lines);
        Programs.output("text2pcap", "-q", "-u", "2269,2269", dump.toString(), capture);
        List<String> arguments = new ArrayList<>(List.of("-n", "-r", capture, "-T", "fields"));
        for (String field :
                "type prf_func csb_id next_payload rand.data id.role id.data sakke.len ext.type sign.type sign.len"
                        .split(" ")) {
            arguments.addAll(List.of("-e", "mikey." + field));
        }
        arguments.addAll(List.of("-e", "_ws.malformed"));

        assertEquals(
                List.of(
                        dissected(UPLOAD, KEY, "4", USER + "," + SERVER, ""),
                        dissected(FOR_GROUP, GROUP_KEY, "21,4", SERVER + "," + USER, "7")),
                Programs.output("tshark", arguments.toArray(String[]::new))
                        .lines()
                        .toList());
    }

    private static String dissected(MikeyMessage message, Key key, String last, String parties, String extension) {
        return String.join(
                "\t",
                "26\t1\t0x" + message.header().orElseThrow().csbId(),
                "5,11,14,14,14,14,26," + last,
                key.rand().hex(),
                "1,2,6,7",
                parties + ",kms.example.org,kms.example.org",
                "273",
                extension,
                "2\t129\t");
    }
}
