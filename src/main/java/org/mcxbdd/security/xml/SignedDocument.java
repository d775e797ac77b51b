package org.mcxbdd.security.xml;

import static org.mcxbdd.security.Problem.ABSENT;
import static org.mcxbdd.security.Problem.Kind.BAD_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.MISSING_SIGNATURE;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.keys.Key;
import org.w3c.dom.Element;

/** A root that holds one message and then its signature, as a KMS and its clients exchange them (TS 33.180 9.3.5). */
public final class SignedDocument {
    private static final String ID = "Id";

    private SignedDocument() {}

    /** Signs the root's only child, which has an {@code Id} attribute. */
    public static Bytes sign(Xml document, Key key, String user) {
        Element root = Dom.parse(document.encode()).orElseThrow();
        Element message = Dom.children(root).get(0);
        message.setIdAttribute(ID, true);
        HmacSignatures signatures = new HmacSignatures(key, user);
        signatures.sign(root, "signature1", "#" + message.getAttribute(ID), signatures.sameDocument());
        return Dom.encode(root);
    }

    /** Empty when the signature covers the root's first child, which is then the only one to read. */
    public static Optional<Problem> verify(Bytes document, Key key, String user) {
        Optional<Element> root = Dom.parse(document);
        String place = root.map(Element::getLocalName).orElse("XML") + "/Signature";
        List<Element> children = root.map(Dom::children).orElse(List.of());
        if (children.stream().noneMatch(Dom::isSignature)) {
            return Optional.of(MISSING_SIGNATURE.at(place, "a signature", ABSENT));
        }
        if (children.size() != 2 || Dom.isSignature(children.get(0))) {
            return Optional.of(MALFORMED.at(place, "one message and then its signature", "other elements"));
        }
        HmacSignatures signatures = new HmacSignatures(key, user);
        Opened<HmacSignatures.Received> signature = signatures.read(children.get(1), place);
        if (signature.value().isEmpty()) {
            return Optional.of(signature.problems().get(0));
        }
        String uri = signature.value().get().uri();
        if (!uri.isEmpty() && !registers(children.get(0), uri) && !registers(root.orElseThrow(), uri)) {
            return Optional.of(BAD_SIGNATURE.at(place, "a reference to the message", uri));
        }
        return signature.value().get().verify(signatures.sameDocument(), place);
    }

    /** Only the element that the caller will read becomes known by its Id, so a signed copy elsewhere cannot stand in. */
    private static boolean registers(Element element, String uri) {
        String id = element.getAttribute(ID);
        boolean named = id.matches("[\\w.-]+") && uri.equals("#" + id);
        if (named) {
            element.setIdAttribute(ID, true);
        }
        return named;
    }
}
