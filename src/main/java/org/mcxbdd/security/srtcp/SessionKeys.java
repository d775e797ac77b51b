package org.mcxbdd.security.srtcp;

import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;
import org.mcxbdd.security.keys.Key;

/** An AES key with its salt: first the master pair that MIKEY gives, then the pair that SRTCP encrypts with. */
record SessionKeys(Bytes key, Bytes salt) {
    private static final int KEY = 16;
    private static final int SALT = 12;
    private static final int SRTCP_KEY_LABEL = 3;
    private static final int SRTCP_SALT_LABEL = 5;

    /** The master key and salt of one crypto session (RFC 3830 4.1.3). */
    static SessionKeys master(Key key, int csId) {
        return new SessionKeys(
                prf(key, "2ad01c64", csId).slice(0, KEY),
                prf(key, "39a2c14b", csId).slice(0, SALT));
    }

    /** PRF-HMAC-SHA-256 (RFC 6043 6.1), for a key and a result of at most 256 bits. */
    private static Bytes prf(Key key, String constant, int csId) {
        Bytes label = Octets.join(Bytes.ofHex(constant), Coding.octets(csId, 1), key.id(), key.rand());
        return Crypto.hmacSha256(
                key.value(), Crypto.hmacSha256(key.value(), label).plus(label));
    }

    /** The SRTCP pair of this master pair, with a key derivation rate of zero (RFC 3711 4.3, RFC 7714 11). */
    SessionKeys forSrtcp() {
        return new SessionKeys(derive(SRTCP_KEY_LABEL), derive(SRTCP_SALT_LABEL).slice(0, SALT));
    }

    private Bytes derive(int label) {
        return Crypto.aesBlock(
                key,
                Octets.xor(
                        salt.plus(Coding.octets(0, 4)), Coding.octets(label, 8).plus(Coding.octets(0, 8))));
    }

    /** RFC 7714 9.1. */
    Bytes iv(Bytes ssrc, long index) {
        return Octets.xor(salt, Octets.join(Coding.octets(0, 2), ssrc, Coding.octets(index, 6)));
    }
}
