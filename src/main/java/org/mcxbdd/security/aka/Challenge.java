package org.mcxbdd.security.aka;

import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.sip.Digest;
import org.mcxbdd.security.Octets;

/**
 * One authentication vector, as a digest challenge (RFC 3310).
 *
 * @param password XRES
 */
public record Challenge(Bytes rand, Bytes autn, Bytes password) {
    public static final String ALGORITHM = "AKAv1-MD5";

    public String nonce() {
        return Octets.base64(rand.plus(autn));
    }

    /** Whether these credentials, from {@link HeaderValue#parseCredentials}, are the right answer to this challenge. */
    public boolean accepts(HeaderValue credentials, String method, Bytes body) {
        String due = Digest.response(credentials, method, password, body);
        return credentials.parameter("nonce").filter(nonce()::equals).isPresent()
                && credentials
                        .parameter("response")
                        .filter(due::equalsIgnoreCase)
                        .isPresent();
    }
}
