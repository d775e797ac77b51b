package org.mcxbdd.security.keys;

import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;

/**
 * A symmetric key with its id, and what TS 33.180 annex F derives from it.
 *
 * @param id four octets
 * @param rand the RAND of the MIKEY message that carries the key; empty for a key that is configured
 */
public record Key(Bytes id, Bytes value, Bytes rand) {
    private static final int LENGTH = 16;

    /** What a key is for. The tag is the first four bits of the key's id. */
    public enum Purpose {
        GMK(0),
        PCK(1),
        CSK(2);

        private final int tag;

        Purpose(int tag) {
            this.tag = tag;
        }

        /** The purpose that a key id or a GUK-ID states. */
        public static Optional<Purpose> of(Bytes id) {
            return Stream.of(values())
                    .filter(purpose -> purpose.tag == id.at(0) >> 4)
                    .findFirst();
        }
    }

    public static Key generate(Purpose purpose) {
        Bytes id = Octets.xor(Coding.octets((long) purpose.tag << 28, 4), low28Bits(Crypto.random(4)));
        return new Key(id, Crypto.random(LENGTH), Crypto.random(LENGTH));
    }

    /** The id as XML names it. */
    public String name() {
        return Octets.base64(id);
    }

    /** Encrypts the XML of this user, in both directions (F.1.4). */
    public Bytes confidentialityKey(String user) {
        return Kdf.derive(value, value.length(), 0x51, Bytes.ofUtf8(user), id);
    }

    /** Signs the XML of this user, in both directions (F.1.4). */
    public Bytes integrityKey(String user) {
        return Kdf.derive(value, value.length(), 0x52, Bytes.ofUtf8(user), id);
    }

    /** Encrypts MCData messages and payloads (F.1.5). */
    public Bytes payloadKey(int length) {
        return Kdf.derive(value, length, 0x53, id);
    }

    /** The GUK-ID by which this user knows a GMK (F.1.3). Applied to the GUK-ID, it gives the GMK's id again. */
    Bytes saltedId(String user) {
        return Octets.xor(id, low28Bits(Kdf.derive(value, 4, 0x50, Bytes.ofUtf8(user))));
    }

    private static Bytes low28Bits(Bytes word) {
        return Coding.octets(Coding.toLong(word) & 0x0fff_ffff, 4);
    }

    /** Without the secret. */
    @Override
    public String toString() {
        return "key " + id;
    }
}
