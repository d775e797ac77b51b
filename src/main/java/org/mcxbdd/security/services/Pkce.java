package org.mcxbdd.security.services;

import com.nimbusds.jose.util.Base64URL;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Crypto;

/** Proof Key for Code Exchange (RFC 7636) with the method S256. */
public final class Pkce {
    public static final String METHOD = "S256";

    private Pkce() {}

    /** 43 characters that nobody can guess: a verifier, and also a code, a state or a refresh token. */
    public static String secret() {
        return Base64URL.encode(Crypto.random(32).toArray()).toString();
    }

    public static String challenge(String verifier) {
        return Base64URL.encode(Crypto.sha256(Bytes.ofUtf8(verifier)).toArray()).toString();
    }

    static boolean isVerifier(String text) {
        return text.matches("[A-Za-z0-9._~-]{43,128}");
    }
}
