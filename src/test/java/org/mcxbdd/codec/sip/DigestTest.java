package org.mcxbdd.codec.sip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.HeaderValue;

class DigestTest {
    @Test
    void theExampleOfRfc2617Holds() {
        HeaderValue credentials =
                HeaderValue.parseCredentials("Digest username=\"Mufasa\", realm=\"testrealm@host.com\", "
                        + "nonce=\"dcd98b7102dd2f0e8b11d0f600bfb0c093\", uri=\"/dir/index.html\", qop=auth, nc=00000001, "
                        + "cnonce=\"0a4f113b\"");
        assertEquals(
                "6629fae49393a05397450978507c4ef1",
                Digest.response(credentials, "GET", Bytes.ofUtf8("Circle Of Life"), Bytes.EMPTY));
    }

    /** The responses were computed with Python's hashlib, for a password that is no text. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            algorithm=MD5                 | bf8e6b96162b54d480936f0c067632fc
            algorithm=AKAv1-MD5, qop=auth | df2c07c2a12caea9529a5c3c36e7270a
            qop=auth-int                  | 7c3625d7d2ed14d30764eb30a9f8517d
            algorithm=MD5-sess, qop=auth  | 4f812459587377921525b22f5fe47b36
            """)
    void eachVariantCoversWhatItShould(String variant, String response) {
        HeaderValue credentials = HeaderValue.parseCredentials(
                "Digest username=\"a\", realm=\"h\", nonce=\"n\", uri=\"sip:h\", nc=00000001, cnonce=\"c\", "
                        + variant);
        assertEquals(response, Digest.response(credentials, "REGISTER", Bytes.ofHex("00ff"), Bytes.ofUtf8("body")));
    }
}
