package org.mcxbdd.security;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.mcxbdd.codec.Bytes;

/** The JDK's primitives, over {@link Bytes}. */
public final class Crypto {
    /** The length of every AES-GCM tag here, in octets. */
    public static final int TAG = 16;

    private Crypto() {}

    public static Bytes random(int length) {
        byte[] octets = new byte[length];
        new SecureRandom().nextBytes(octets);
        return Bytes.of(octets);
    }

    public static Bytes sha256(Bytes data) {
        try {
            return Bytes.of(MessageDigest.getInstance("SHA-256").digest(data.toArray()));
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    public static Bytes hmacSha256(Bytes key, Bytes data) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key.toArray(), "HmacSHA256"));
            return Bytes.of(mac.doFinal(data.toArray()));
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    /** The bare block function, from which MILENAGE and the SRTP key derivation are built. */
    @SuppressWarnings("InsecureCryptoUsage")
    public static Bytes aesBlock(Bytes key, Bytes block) {
        try {
            Cipher aes = Cipher.getInstance("AES/ECB/NoPadding");
            aes.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key.toArray(), "AES"));
            return Bytes.of(aes.doFinal(block.toArray()));
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    /** AES-GCM: the cipher text, then the tag. */
    public static Bytes seal(Bytes key, Bytes iv, Bytes associated, Bytes plain) {
        try {
            return gcm(Cipher.ENCRYPT_MODE, key, iv, associated, plain);
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    /** The inverse of {@link #seal}; empty when the tag does not hold. */
    public static Optional<Bytes> open(Bytes key, Bytes iv, Bytes associated, Bytes sealed) {
        if (sealed.length() < TAG || iv.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(gcm(Cipher.DECRYPT_MODE, key, iv, associated, sealed));
        } catch (AEADBadTagException e) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    private static Bytes gcm(int mode, Bytes key, Bytes iv, Bytes associated, Bytes data)
            throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(key.toArray(), "AES"), new GCMParameterSpec(8 * TAG, iv.toArray()));
        cipher.updateAAD(associated.toArray());
        return Bytes.of(cipher.doFinal(data.toArray()));
    }

    private static IllegalStateException unavailable(GeneralSecurityException e) {
        return new IllegalStateException("The Java runtime refused a cryptographic operation", e);
    }
}
