package org.mcxbdd.security.keys;

import static org.mcxbdd.codec.mikey.Payload.Identity.INITIATOR;
import static org.mcxbdd.codec.mikey.Payload.Identity.INITIATOR_KMS;
import static org.mcxbdd.codec.mikey.Payload.Identity.RESPONDER;
import static org.mcxbdd.codec.mikey.Payload.Identity.RESPONDER_KMS;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mikey.Payload;
import org.mcxbdd.security.Octets;
import org.mcxbdd.security.Opened;

/** Carries keys in MIKEY-SAKKE I_MESSAGEs, as TS 36.579-1 5.5.9.1 lays them out. */
public final class KeyMessages {
    private static final int PROTECTED_DATA_PAYLOAD = 0x43;
    private static final int GROUP_ID_IE = 0x7b;

    private KeyMessages() {}

    /** The message for a CSK or a PCK. */
    public static MikeyMessage seal(Key key, UserKeys sender, String receiver, Instant now) {
        return MikeyMessage.signed(key.id(), payloads(key, sender, receiver, now), sender::sign);
    }

    /** The message for a GMK, which the receiver knows by its own GUK-ID (Table 5.5.9.1-3). */
    public static MikeyMessage sealForGroup(Key gmk, String group, UserKeys sender, String receiver, Instant now) {
        Bytes gukId = gmk.saltedId(receiver);
        // The parameters are encrypted under the GMK itself, not under a key derived from it.
        Bytes parameters = ProtectedPayload.seal(PROTECTED_DATA_PAYLOAD, gukId, gmk.value(), keyParameters(group), now);
        List<Payload> payloads = payloads(gmk, sender, receiver, now);
        payloads.add(new Payload.Extension(Payload.Extension.KEY_PARAMETERS, parameters));
        return MikeyMessage.signed(gukId, payloads, sender::sign);
    }

    /**
     * Verifies a message that should bring a key of this purpose from this sender, and takes the key out. A GMK comes
     * with its own id, not the GUK-ID. The fixed values of the header and of a security policy are left to the rules.
     */
    public static Opened<Key> open(MikeyMessage message, Key.Purpose purpose, String sender, UserKeys receiver) {
        return new KeyMessageReader(message, receiver).open(purpose, sender);
    }

    private static List<Payload> payloads(Key key, UserKeys sender, String receiver, Instant now) {
        return new ArrayList<>(List.of(
                new Payload.Timestamp(Payload.Timestamp.NTP_UTC, Ntp.timestamp(now)),
                new Payload.Rand(key.rand()),
                Payload.Identity.uri(INITIATOR, sender.identity()),
                Payload.Identity.uri(RESPONDER, receiver),
                Payload.Identity.uri(INITIATOR_KMS, sender.kmsUri()),
                Payload.Identity.uri(RESPONDER_KMS, sender.kmsUri()),
                new Payload.Sakke(
                        Payload.Sakke.PARAMETER_SET_1,
                        Payload.Sakke.HASHED_UID,
                        sender.encapsulate(receiver, key.value()))));
    }

    /** TS 33.180 E.6: a GMK that is not revoked, active at once, without expiry or text, for one group. */
    private static Bytes keyParameters(String group) {
        Bytes groupId = Coding.octets(GROUP_ID_IE, 1).plus(Octets.withLength(Bytes.ofUtf8(group)));
        // The suite's length of the list leaves out the octet that counts the groups.
        return Octets.join(
                Bytes.ofHex("00 00000001 0000000000 0000000000 0000"),
                Coding.octets(groupId.length(), 2),
                Coding.octets(1, 1),
                groupId);
    }
}
