package org.mcxbdd.security.services;

import static org.mcxbdd.security.Problem.ABSENT;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.MISSING_SIGNATURE;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.input.InputException;
import org.mcxbdd.security.Octets;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.xml.SignedDocument;
import org.mcxbdd.security.xml.XmlCipher;

/**
 * What both ends of the KMS interface (TS 33.180 annex D) must agree on. Messages are signed where the IXIT has an InK,
 * and keys are wrapped where it has a TrK; without them TLS alone protects both.
 */
record KmsFormat(String kmsUri, boolean signedRequests, Optional<Key> ink, Optional<Key> trk) {
    static final String NAMESPACE = "urn:3gpp:ns:mcsecKMSInterface:1.0";
    static final String MEDIA_TYPE = "application/xml";

    private static final QName TYPE = new QName(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type", "xsi");

    static KmsFormat of(Environment environment) {
        Ixit ixit = environment.ixit();
        boolean signedRequests = environment.ics().holds("pc_MCX_KMS_RequestSecurity");
        Optional<Key> ink = key(ixit, "px_MCX_InK");
        if (signedRequests && ink.isEmpty()) {
            throw new InputException("ics.pc_MCX_KMS_RequestSecurity says that the client signs its requests to the key"
                    + " server. Set ixit.px_MCX_InK and ixit.px_MCX_InK_ID to its key, or the statement to false.");
        }
        return new KmsFormat(ixit.get("tsc_MCX_KMS_Hostname"), signedRequests, ink, key(ixit, "px_MCX_TrK"));
    }

    private static Optional<Key> key(Ixit ixit, String name) {
        return ixit.find(name)
                .map(value -> new Key(Bytes.ofHex(ixit.get(name + "_ID")), Bytes.ofHex(value), Bytes.EMPTY));
    }

    static Xml element(String name, Xml... children) {
        return Xml.of(NAMESPACE, name).plus(children);
    }

    static Xml field(String name, Object value) {
        return element(name).withText(value.toString());
    }

    /** Empty text for a field that is absent. */
    static String text(Xml parent, String name) {
        return parent.child(NAMESPACE, name).map(Xml::text).orElse("");
    }

    static String hex(Bytes value) {
        return value.hex().toUpperCase(Locale.ROOT);
    }

    /** A KmsRequest or KmsResponse with the fields that both start with. */
    Xml message(String name, String user, String url, Instant now) {
        return element(
                        name,
                        field("UserUri", user),
                        field("KmsUri", kmsUri),
                        field("Time", now.truncatedTo(ChronoUnit.SECONDS)),
                        field("ClientReqUrl", url))
                .withAttribute("Id", "k" + name.substring(1));
    }

    Bytes encode(Xml message, String user) {
        return ink.map(key -> SignedDocument.sign(element("Signed" + message.name(), message), key, user))
                .orElseGet(message::encode);
    }

    /** The KmsRequest or KmsResponse of a document, verified with the key that is derived for its UserUri. */
    Opened<Xml> decode(Bytes document, String name) {
        Optional<Xml> root = XmlDocument.parse(document).root();
        Optional<Xml> bare = root.filter(element -> element.is(NAMESPACE, name));
        Optional<Xml> message = bare.or(() -> root.filter(element -> element.is(NAMESPACE, "Signed" + name))
                .flatMap(signed -> signed.children().stream().findFirst())
                .filter(element -> element.is(NAMESPACE, name)));
        if (message.isEmpty()) {
            return Opened.failed(MALFORMED.at("body", "a " + name, document.isEmpty() ? ABSENT : "something else"));
        }
        if (ink.isPresent() && bare.isPresent()) {
            return Opened.of(bare.get(), MISSING_SIGNATURE.at("body", "a Signed" + name, "a " + name));
        }
        return ink.flatMap(key -> SignedDocument.verify(document, key, text(message.get(), "UserUri")))
                .map(problem -> Opened.of(message.get(), problem))
                .orElseGet(() -> Opened.of(message.get()));
    }

    Xml keyField(String name, Bytes key, String user) {
        return trk.map(wrapping ->
                        element(name, new XmlCipher(wrapping, user).wrap(key)).withAttribute(TYPE, "EncKeyContentType"))
                .orElseGet(() -> field(name, hex(key)).withAttribute(TYPE, "KeyContentType"));
    }

    Opened<Bytes> readKey(Xml keySet, String name, String user) {
        Optional<Xml> field = keySet.child(NAMESPACE, name);
        Optional<Opened<Bytes>> key = trk.isEmpty()
                ? field.flatMap(plain -> Octets.fromHex(plain.text())).map(Opened::of)
                : field.flatMap(wrapped -> wrapped.child(XmlCipher.NAMESPACE, "EncryptedKey"))
                        .map(wrapped -> new XmlCipher(trk.get(), user).unwrap(wrapped, name));
        return key.orElseGet(
                () -> Opened.failed(MALFORMED.at(name, trk.isEmpty() ? "a key in hex" : "an EncryptedKey", "none")));
    }
}
