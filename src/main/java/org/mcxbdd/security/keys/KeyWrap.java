package org.mcxbdd.security.keys;

import java.util.Optional;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.engines.AESWrapEngine;
import org.bouncycastle.crypto.params.KeyParameter;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;

/** AES key wrap (RFC 3394) of a key of any length, padded first as XML Encryption 1.1 5.2.1 pads a block cipher. */
public final class KeyWrap {
    private static final int BLOCK = 8;

    private KeyWrap() {}

    public static Bytes wrap(Bytes wrappingKey, Bytes key) {
        int padding = BLOCK - key.length() % BLOCK;
        byte[] padded = key.plus(Coding.octets(padding, padding)).toArray();
        return Bytes.of(engine(true, wrappingKey).wrap(padded, 0, padded.length));
    }

    public static Optional<Bytes> unwrap(Bytes wrappingKey, Bytes wrapped) {
        if (wrapped.length() < 2 * BLOCK) {
            return Optional.empty();
        }
        try {
            Bytes padded = Bytes.of(engine(false, wrappingKey).unwrap(wrapped.toArray(), 0, wrapped.length()));
            int padding = padded.at(padded.length() - 1);
            return padding < 1 || padding > BLOCK
                    ? Optional.empty()
                    : Optional.of(padded.slice(0, padded.length() - padding));
        } catch (InvalidCipherTextException e) {
            return Optional.empty();
        }
    }

    private static AESWrapEngine engine(boolean wrapping, Bytes wrappingKey) {
        AESWrapEngine engine = new AESWrapEngine();
        engine.init(wrapping, new KeyParameter(wrappingKey.toArray()));
        return engine;
    }
}
