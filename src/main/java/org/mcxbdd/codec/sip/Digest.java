package org.mcxbdd.codec.sip;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.HeaderValue;

/** Digest authentication with MD5 (RFC 3261 22.4, RFC 2617 3.2.2). */
public final class Digest {
    private Digest() {}

    /**
     * The {@code response} that these credentials should hold, in lower-case hex.
     *
     * @param credentials from {@link HeaderValue#parseCredentials}; a parameter that is missing counts as empty
     * @param password bytes, because under AKA it is the binary RES (RFC 3310 3.3)
     * @param body the message's content, which only {@code qop=auth-int} covers
     */
    public static String response(HeaderValue credentials, String method, Bytes password, Bytes body) {
        String nonce = field(credentials, "nonce");
        String clientNonce = field(credentials, "cnonce");
        String qop = field(credentials, "qop");
        String user = field(credentials, "username") + ":" + field(credentials, "realm") + ":";
        String secret = md5(Bytes.ofUtf8(user).plus(password));
        if (field(credentials, "algorithm").toLowerCase(Locale.ROOT).endsWith("-sess")) {
            secret = md5(secret, nonce, clientNonce);
        }
        String uri = field(credentials, "uri");
        String request = qop.equalsIgnoreCase("auth-int") ? md5(method, uri, md5(body)) : md5(method, uri);
        return qop.isEmpty()
                ? md5(secret, nonce, request)
                : md5(secret, nonce, field(credentials, "nc"), clientNonce, qop, request);
    }

    private static String field(HeaderValue credentials, String name) {
        return credentials.parameter(name).orElse("");
    }

    private static String md5(String... pieces) {
        return md5(Bytes.ofUtf8(String.join(":", pieces)));
    }

    private static String md5(Bytes bytes) {
        try {
            return Bytes.of(MessageDigest.getInstance("MD5").digest(bytes.toArray()))
                    .hex();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime has no MD5", e);
        }
    }
}
