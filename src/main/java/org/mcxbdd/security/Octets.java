package org.mcxbdd.security;

import java.math.BigInteger;
import java.util.Base64;
import java.util.Optional;
import org.bouncycastle.util.BigIntegers;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;

/** Numbers and text as the octet strings that cryptography works on. Numbers are unsigned and big-endian. */
public final class Octets {
    private Octets() {}

    public static Bytes of(BigInteger number, int length) {
        return Bytes.of(BigIntegers.asUnsignedByteArray(length, number));
    }

    public static BigInteger number(Bytes octets) {
        return new BigInteger(1, octets.toArray());
    }

    public static Bytes join(Bytes... pieces) {
        Bytes joined = Bytes.EMPTY;
        for (Bytes piece : pieces) {
            joined = joined.plus(piece);
        }
        return joined;
    }

    /** The value behind its length in two octets. */
    public static Bytes withLength(Bytes value) {
        if (value.length() > 0xffff) {
            throw new IllegalArgumentException(value.length() + " bytes do not fit a field of at most 65535");
        }
        return Coding.octets(value.length(), 2).plus(value);
    }

    /** As long as {@code left}. */
    public static Bytes xor(Bytes left, Bytes right) {
        byte[] result = left.toArray();
        for (int i = 0; i < result.length; i++) {
            result[i] = (byte) (result[i] ^ right.at(i));
        }
        return Bytes.of(result);
    }

    public static Bytes last(Bytes octets, int count) {
        return octets.slice(octets.length() - count, octets.length());
    }

    public static String base64(Bytes octets) {
        return Base64.getEncoder().encodeToString(octets.toArray());
    }

    /** Reads base64 that white space may break up. */
    public static Optional<Bytes> fromBase64(String text) {
        try {
            return Optional.of(Bytes.of(Base64.getDecoder().decode(text.replaceAll("\\s", ""))));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    public static Optional<Bytes> fromHex(String text) {
        try {
            return Optional.of(Bytes.ofHex(text.replaceAll("\\s", "")));
        } catch (IllegalArgumentException notHex) {
            return Optional.empty();
        }
    }
}
