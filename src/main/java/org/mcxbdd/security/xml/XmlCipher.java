package org.mcxbdd.security.xml;

import static org.mcxbdd.security.Problem.ABSENT;
import static org.mcxbdd.security.Problem.Kind.CANNOT_DECRYPT;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.WRONG_KEY_ID;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.crypto.dsig.XMLSignature;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.keys.KeyWrap;

/** The three forms in which XML holds something encrypted under one key: content, a URI, and a wrapped key. */
public final class XmlCipher {
    public static final String NAMESPACE = "http://www.w3.org/2001/04/xmlenc#";

    private static final String CONTENT = NAMESPACE + "Content";
    private static final String AES_128_GCM = "http://www.w3.org/2009/xmlenc11#aes128-gcm";
    private static final String HOST = "mc1-encryption.3gppnetwork.org";
    private static final String URI_FORM = "sip:%s;iv=%s;key-id=%s;alg=128-aes-gcm@" + HOST;
    private static final Pattern URI = Pattern.compile(
            "(?i:sip):([^;@]+);iv=([^;@]+);key-id=([^;@]+);alg=128-aes-gcm@(?i:" + Pattern.quote(HOST) + ")");
    private static final int IV = 12;

    private final String keyName;
    private final Bytes cipherKey;

    public XmlCipher(Key key, String user) {
        this.keyName = key.name();
        this.cipherKey = key.confidentialityKey(user);
    }

    /** An EncryptedKey element (TS 33.180 9.3.4.2). */
    public Xml wrap(Bytes key) {
        return envelope("EncryptedKey", wrapAlgorithm(), KeyWrap.wrap(cipherKey, key));
    }

    public Opened<Bytes> unwrap(Xml encryptedKey, String place) {
        return read(encryptedKey, wrapAlgorithm(), place, value -> KeyWrap.unwrap(cipherKey, value));
    }

    private String wrapAlgorithm() {
        return NAMESPACE + "kw-aes" + 8 * cipherKey.length();
    }

    /** An EncryptedData element (TS 36.579-1 Table 5.5.13.2-2). */
    Xml encryptContent(Bytes content) {
        Bytes iv = Crypto.random(IV);
        return envelope("EncryptedData", AES_128_GCM, iv.plus(Crypto.seal(cipherKey, iv, Bytes.EMPTY, content)))
                .withAttribute("Type", CONTENT);
    }

    /** As Table 5.5.13.2-1 has it: type, method and key name may be left out, and nothing may be added. */
    Opened<Bytes> decryptContent(Xml encryptedData, String place) {
        String type = encryptedData.attribute("Type").orElse(CONTENT);
        if (!type.equals(CONTENT)) {
            return Opened.failed(MALFORMED.at(place, "Type " + CONTENT, type));
        }
        Opened<Bytes> content = read(
                encryptedData,
                AES_128_GCM,
                place,
                value -> value.length() < IV
                        ? Optional.empty()
                        : Crypto.open(cipherKey, value.slice(0, IV), Bytes.EMPTY, value.slice(IV, value.length())));
        for (String extra : List.of("Id", "MimeType", "Encoding")) {
            if (encryptedData.attribute(extra).isPresent() && content.value().isPresent()) {
                return Opened.of(content.value().get(), MALFORMED.at(place, "EncryptedData without " + extra, extra));
            }
        }
        return content;
    }

    /** TS 24.379 6.6.2.3.4. */
    String encryptUri(String uri) {
        Bytes iv = Crypto.random(IV);
        Bytes encrypted = Crypto.seal(cipherKey, iv, Bytes.EMPTY, Bytes.ofUtf8(uri));
        return String.format(Locale.ROOT, URI_FORM, Octets.base64(encrypted), Octets.base64(iv), keyName);
    }

    static boolean isEncryptedUri(String value) {
        return value.toLowerCase(Locale.ROOT).contains("@" + HOST);
    }

    Opened<String> decryptUri(String value, String place) {
        Matcher fields = URI.matcher(value);
        if (!fields.matches()) {
            return Opened.failed(MALFORMED.at(place, URI_FORM.replace("%s", "…"), value));
        }
        if (!fields.group(3).equals(keyName)) {
            return Opened.failed(WRONG_KEY_ID.at(place, keyName, fields.group(3)));
        }
        Optional<Bytes> plain = Octets.fromBase64(fields.group(2))
                .flatMap(iv -> Octets.fromBase64(fields.group(1))
                        .flatMap(encrypted -> Crypto.open(cipherKey, iv, Bytes.EMPTY, encrypted)));
        // XML cannot hold such a character, so the clear form would show a sound URI.
        if (plain.filter(uri -> uri.utf8().chars().anyMatch(c -> c < ' ')).isPresent()) {
            return Opened.failed(MALFORMED.at(place, "an encrypted URI", "text with a control character"));
        }
        return outcome(plain, place).map(Bytes::utf8);
    }

    private Xml envelope(String name, String algorithm, Bytes value) {
        return Xml.of(NAMESPACE, name)
                .plus(
                        Xml.of(NAMESPACE, "EncryptionMethod").withAttribute("Algorithm", algorithm),
                        Xml.of(XMLSignature.XMLNS, "KeyInfo")
                                .plus(Xml.of(XMLSignature.XMLNS, "KeyName").withText(keyName)),
                        Xml.of(NAMESPACE, "CipherData")
                                .plus(Xml.of(NAMESPACE, "CipherValue").withText(Octets.base64(value))));
    }

    private Opened<Bytes> read(Xml envelope, String algorithm, String place, Function<Bytes, Optional<Bytes>> open) {
        String method = envelope.child(NAMESPACE, "EncryptionMethod")
                .map(element -> element.attribute("Algorithm").orElse(ABSENT))
                .orElse(algorithm);
        String named = envelope.child(XMLSignature.XMLNS, "KeyInfo")
                .map(info ->
                        info.child(XMLSignature.XMLNS, "KeyName").map(Xml::text).orElse(ABSENT))
                .orElse(keyName);
        Optional<Bytes> value = envelope.child(NAMESPACE, "CipherData")
                .flatMap(data -> data.child(NAMESPACE, "CipherValue"))
                .flatMap(text -> Octets.fromBase64(text.text()));
        if (!method.equals(algorithm)) {
            return Opened.failed(MALFORMED.at(place, "Algorithm " + algorithm, method));
        }
        if (!named.equals(keyName)) {
            return Opened.failed(WRONG_KEY_ID.at(place, keyName, named));
        }
        return value.map(encrypted -> outcome(open.apply(encrypted), place))
                .orElseGet(() -> Opened.failed(MALFORMED.at(place, "a CipherValue in base64", "none")));
    }

    private Opened<Bytes> outcome(Optional<Bytes> plain, String place) {
        return plain.map(Opened::of)
                .orElseGet(() -> Opened.failed(
                        CANNOT_DECRYPT.at(place, "cipher text under key " + keyName, "some that it does not open")));
    }
}
