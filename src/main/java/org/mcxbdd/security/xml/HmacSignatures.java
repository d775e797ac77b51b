package org.mcxbdd.security.xml;

import static org.mcxbdd.security.Problem.ABSENT;
import static org.mcxbdd.security.Problem.Kind.BAD_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.WRONG_KEY_ID;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.OctetStreamData;
import javax.xml.crypto.URIDereferencer;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfoFactory;
import javax.xml.crypto.dsig.keyinfo.KeyName;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.keys.Key;
import org.w3c.dom.Element;

/**
 * XML signatures as TS 36.579-1 5.5.13.1 has them: HMAC-SHA256 over one reference, and a key name. The caller supplies
 * what the reference stands for, so no URI is ever fetched.
 */
final class HmacSignatures {
    /** The transforms that keep all of a document. XPath or XSLT could leave a part of it unsigned. */
    private static final Set<String> WHOLE_DOCUMENT = Set.of(
            Transform.ENVELOPED,
            CanonicalizationMethod.INCLUSIVE,
            CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS,
            CanonicalizationMethod.EXCLUSIVE,
            CanonicalizationMethod.EXCLUSIVE_WITH_COMMENTS,
            "http://www.w3.org/2006/12/xml-c14n11",
            "http://www.w3.org/2006/12/xml-c14n11#WithComments");

    private final XMLSignatureFactory factory = XMLSignatureFactory.getInstance("DOM");
    private final String keyName;
    private final SecretKey secret;

    HmacSignatures(Key key, String user) {
        this.keyName = key.name();
        this.secret = new SecretKeySpec(key.integrityKey(user).toArray(), "HmacSHA256");
    }

    static URIDereferencer octets(Bytes content) {
        return (reference, context) -> new OctetStreamData(new ByteArrayInputStream(content.toArray()));
    }

    /** Only for a reference that has been found to be empty or to name an element by its Id. */
    URIDereferencer sameDocument() {
        return factory.getURIDereferencer();
    }

    /** Appends a Signature element. */
    void sign(Element parent, String id, String uri, URIDereferencer content) {
        DOMSignContext context = new DOMSignContext(secret, parent);
        context.setURIDereferencer(content);
        KeyInfoFactory keys = factory.getKeyInfoFactory();
        try {
            SignedInfo info = factory.newSignedInfo(
                    factory.newCanonicalizationMethod(CanonicalizationMethod.INCLUSIVE, (C14NMethodParameterSpec) null),
                    factory.newSignatureMethod(SignatureMethod.HMAC_SHA256, null),
                    List.of(factory.newReference(uri, factory.newDigestMethod(DigestMethod.SHA256, null))));
            factory.newXMLSignature(info, keys.newKeyInfo(List.of(keys.newKeyName(keyName))), null, id, null)
                    .sign(context);
        } catch (GeneralSecurityException | MarshalException | XMLSignatureException e) {
            throw new IllegalStateException("An XML signature could not be made", e);
        }
    }

    /** Reads a Signature element, if it is of the due form. */
    Opened<Received> read(Element element, String place) {
        DOMValidateContext context = new DOMValidateContext(secret, element);
        context.setProperty("org.jcp.xml.dsig.secureValidation", true);
        try {
            XMLSignature signature = factory.unmarshalXMLSignature(context);
            return departure(signature.getSignedInfo())
                    .map(actual -> Opened.<Received>failed(
                            BAD_SIGNATURE.at(place, "HMAC-SHA256 over the SHA-256 of one whole document", actual)))
                    .orElseGet(() -> Opened.of(new Received(signature, context)));
        } catch (MarshalException | RuntimeException e) {
            return Opened.failed(BAD_SIGNATURE.at(place, "an XML signature", String.valueOf(e.getMessage())));
        }
    }

    private static Optional<String> departure(SignedInfo info) {
        if (!info.getSignatureMethod().getAlgorithm().equals(SignatureMethod.HMAC_SHA256)) {
            return Optional.of(info.getSignatureMethod().getAlgorithm());
        }
        Reference reference = info.getReferences().get(0);
        if (info.getReferences().size() > 1 || reference.getURI() == null) {
            return Optional.of("several references, or one without a URI");
        }
        if (!reference.getDigestMethod().getAlgorithm().equals(DigestMethod.SHA256)) {
            return Optional.of(reference.getDigestMethod().getAlgorithm());
        }
        return reference.getTransforms().stream()
                .map(Transform::getAlgorithm)
                .filter(algorithm -> !WHOLE_DOCUMENT.contains(algorithm))
                .findFirst();
    }

    /** A signature of the due form, not yet verified. */
    final class Received {
        private final XMLSignature signature;
        private final DOMValidateContext context;

        private Received(XMLSignature signature, DOMValidateContext context) {
            this.signature = signature;
            this.context = context;
        }

        String uri() {
            return reference().getURI();
        }

        boolean hasTransforms() {
            return !reference().getTransforms().isEmpty();
        }

        Optional<Problem> verify(URIDereferencer content, String place) {
            String named = keyName();
            if (!named.equals(keyName)) {
                return Optional.of(WRONG_KEY_ID.at(place, keyName, named));
            }
            context.setURIDereferencer(content);
            return failure().map(actual -> BAD_SIGNATURE.at(place, "a signature under key " + keyName, actual));
        }

        private Optional<String> failure() {
            try {
                if (!signature.getSignatureValue().validate(context)) {
                    return Optional.of("a SignatureValue that does not verify");
                }
                return reference().validate(context) ? Optional.empty() : Optional.of("the digest of other content");
            } catch (XMLSignatureException | RuntimeException e) {
                return Optional.of("one that cannot be verified: " + e.getMessage());
            }
        }

        private Reference reference() {
            return signature.getSignedInfo().getReferences().get(0);
        }

        private String keyName() {
            return Optional.ofNullable(signature.getKeyInfo()).stream()
                    .flatMap(info -> info.getContent().stream())
                    .filter(KeyName.class::isInstance)
                    .map(name -> ((KeyName) name).getName().strip())
                    .findFirst()
                    .orElse(ABSENT);
        }
    }
}
