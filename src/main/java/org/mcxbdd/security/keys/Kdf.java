package org.mcxbdd.security.keys;

import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;

/** The key derivation function of TS 33.220 annex B. */
final class Kdf {
    private Kdf() {}

    /** The least significant {@code length} octets of the result. */
    static Bytes derive(Bytes key, int length, int fc, Bytes... parameters) {
        return Octets.last(Crypto.hmacSha256(key, input(fc, parameters)), length);
    }

    /** S: FC, then each parameter followed by its length. */
    static Bytes input(int fc, Bytes... parameters) {
        Bytes input = Coding.octets(fc, 1);
        for (Bytes parameter : parameters) {
            input = Octets.join(input, parameter, Coding.octets(parameter.length(), 2));
        }
        return input;
    }

    /** A number in the fewest octets; zero takes one. */
    static Bytes number(long value) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(value);
        return Coding.octets(value, Math.max(1, (bits + 7) / 8));
    }
}
