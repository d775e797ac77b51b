package org.mcxbdd.security.xml;

import static org.mcxbdd.security.Problem.ABSENT;
import static org.mcxbdd.security.Problem.Kind.BAD_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.MISSING_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.STRAY_SIGNATURE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;
import org.w3c.dom.Element;

/** The part that holds a signature for each XML part of a body, by Content-ID (TS 24.379 6.6.3). */
final class SignaturePart {
    /** The same for all three services. */
    static final String TYPE = "application/vnd.3gpp.mcptt-signed+xml";

    private static final String NAMESPACE = "urn:3gpp:ns:mcpttSignedDoc:1.0";
    private static final String CID = "cid:";

    private final List<Part> parts;
    private final BitSet signed = new BitSet();
    private final List<Problem> problems = new ArrayList<>();

    private SignaturePart(List<Part> parts) {
        this.parts = parts;
    }

    static boolean isXml(Part part) {
        return part.type().endsWith("+xml") || part.type().endsWith("/xml");
    }

    /** The parts, each XML part with a Content-ID, and last the signature part if there is anything to sign. */
    static List<Part> sign(List<Part> parts, HmacSignatures signatures) {
        if (parts.stream().noneMatch(SignaturePart::isXml)) {
            return parts;
        }
        Element root = Dom.parse(Xml.of(NAMESPACE, "signatures").encode()).orElseThrow();
        List<Part> named = new ArrayList<>(parts);
        int count = 0;
        for (int at = 0; at < named.size(); at++) {
            Part part = named.get(at);
            if (isXml(part)) {
                String id = part.id().orElseGet(() -> unusedId(named));
                String uri = CID + Uri.escape(Bytes.ofUtf8(id)).replace("%40", "@");
                named.set(at, new Part(part.headers().with("Content-ID", "<" + id + ">"), part.content()));
                signatures.sign(root, "signature" + ++count, uri, HmacSignatures.octets(part.content()));
            }
        }
        named.add(Part.of(TYPE, Dom.encode(root)));
        return named;
    }

    private static String unusedId(List<Part> parts) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> Optional.of("content" + n + "@mcx.3gpp.org"))
                .filter(id -> parts.stream().map(Part::id).noneMatch(id::equals))
                .findFirst()
                .orElseThrow()
                .orElseThrow();
    }

    static List<Problem> verify(Body body, HmacSignatures signatures) {
        SignaturePart check = new SignaturePart(body.without(TYPE).parts());
        for (Part part : body.parts()) {
            if (part.type().equals(TYPE)) {
                check.verifyAll(part, signatures);
            }
        }
        check.findUnsigned();
        return check.problems;
    }

    private void verifyAll(Part signaturePart, HmacSignatures signatures) {
        Optional<List<Element>> elements = Dom.parse(signaturePart.content())
                .filter(root -> NAMESPACE.equals(root.getNamespaceURI()) && "signatures".equals(root.getLocalName()))
                .map(root ->
                        Dom.children(root).stream().filter(Dom::isSignature).toList())
                .filter(found -> found.size() <= Limits.MIME_PARTS);
        if (elements.isEmpty()) {
            problems.add(MALFORMED.at(TYPE, "a signatures document of " + NAMESPACE, "something else"));
        }
        for (Element element : elements.orElse(List.of())) {
            Opened<HmacSignatures.Received> signature = signatures.read(element, TYPE);
            problems.addAll(signature.problems());
            signature.value().flatMap(this::verifyOne).ifPresent(problems::add);
        }
    }

    /** Of two parts with one Content-ID only the first counts as signed, so the second cannot ride on its signature. */
    private Optional<Problem> verifyOne(HmacSignatures.Received signature) {
        String uri = signature.uri();
        int at = uri.regionMatches(true, 0, CID, 0, CID.length())
                ? parts.stream()
                        .map(Part::id)
                        .toList()
                        .indexOf(Optional.of(
                                Uri.unescape(uri.substring(CID.length())).utf8()))
                : -1;
        if (at < 0) {
            return Optional.of(STRAY_SIGNATURE.at(TYPE, "the cid: URL of a part of this body", uri));
        }
        signed.set(at);
        Part part = parts.get(at);
        // A transform makes the JDK parse the part, without our limits and with errors on the console.
        if (signature.hasTransforms() && Dom.parse(part.content()).isEmpty()) {
            return Optional.of(BAD_SIGNATURE.at(part.type(), "XML to canonicalise", "none that can be read"));
        }
        return signature.verify(HmacSignatures.octets(part.content()), part.type());
    }

    /** The official test suite asks for no signature on a regroup document, since TS 24.379 is unclear on it. */
    private void findUnsigned() {
        for (int at = signed.nextClearBit(0); at < parts.size(); at = signed.nextClearBit(at + 1)) {
            Part part = parts.get(at);
            if (isXml(part) && !part.type().endsWith("-regroup+xml")) {
                String actual = part.id().isPresent() ? ABSENT : "a part without a Content-ID";
                problems.add(MISSING_SIGNATURE.at(part.type(), "a signature", actual));
            }
        }
    }
}
