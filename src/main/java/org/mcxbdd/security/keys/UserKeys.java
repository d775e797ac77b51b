package org.mcxbdd.security.keys;

import java.security.SecureRandom;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;

/** One party's keys in its KMS's domain: all that it needs to send and receive MIKEY messages. Thread-safe. */
public final class UserKeys {
    private final Community community;
    private final KeySet keys;
    private final Memo<Bytes, Optional<Bytes>> decapsulated = new Memo<>();
    private final Memo<Delivery, Bytes> encapsulated = new Memo<>();
    private final Memo<String, Key> clientKeys = new Memo<>();
    private @Nullable Pairing pairing;

    private record Delivery(String receiver, Bytes key) {}

    UserKeys(Community community, KeySet keys) {
        this.community = community;
        this.keys = keys;
    }

    public KeySet keySet() {
        return keys;
    }

    /** This user's CSK for a server. It stays the same, since SAKKE is most of the work of coming into service. */
    public Key clientKey(String server) {
        return clientKeys.get(server, unknown -> Key.generate(Key.Purpose.CSK));
    }

    String identity() {
        return keys.identity();
    }

    String kmsUri() {
        return community.certificate().kmsUri();
    }

    /** The UID of anyone in this domain, for the period of these keys. */
    Bytes uid(String identity) {
        return community.certificate().uid(identity, keys.periodNumber());
    }

    Bytes sign(Bytes message) {
        return community.eccsi().sign(uid(identity()), signingKeys(), message, new SecureRandom());
    }

    boolean verifies(Bytes signerUid, Bytes message, Bytes signature) {
        return community.eccsi().verifies(signerUid, message, signature);
    }

    Bytes encapsulate(String receiver, Bytes key) {
        return encapsulated.get(
                new Delivery(receiver, key),
                same -> community.towards(uid(receiver)).encapsulate(key));
    }

    /** A group's key comes again in every scenario, and server and rules both read an uploaded one. */
    Optional<Bytes> decapsulate(Bytes data) {
        return decapsulated.get(data, same -> community.towards(uid(identity())).decapsulate(same, pairing()));
    }

    /** Works out now the tables that the first key to this party would have to wait for. */
    public void prepare() {
        community.towards(uid(identity()));
        pairing();
    }

    boolean isValid() {
        Bytes uid = uid(identity());
        return community.eccsi().isValid(uid, signingKeys())
                && SakkeCurve.decode(keys.rsk()).isPresent()
                && community.towards(uid).isReceiver(pairing());
    }

    private Eccsi.KeyPair signingKeys() {
        return new Eccsi.KeyPair(keys.ssk(), keys.pvt());
    }

    private synchronized Pairing pairing() {
        if (pairing == null) {
            pairing = new Pairing(keys.rsk());
        }
        return pairing;
    }
}
