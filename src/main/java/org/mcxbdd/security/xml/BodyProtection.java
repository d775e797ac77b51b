package org.mcxbdd.security.xml;

import static org.mcxbdd.security.Problem.Kind.MALFORMED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;

/**
 * Protects and opens a whole body, in either direction. SDP and MIKEY parts pass as they are. The body that a REFER's
 * list entry carries is a body of its own, with its own signature part, as the official test suite has it.
 */
public final class BodyProtection {
    private BodyProtection() {}

    /**
     * Encrypts what is sensitive, then signs each XML part. A body with XML becomes a multipart.
     *
     * @throws IllegalArgumentException for an MCData payload without a payload key
     */
    public static Body protect(Body body, BodyKeys keys) {
        return protect(body, keys, referred -> protect(referred, keys, UnaryOperator.identity()));
    }

    /**
     * The body in clear and without its signature part, and all that was wrong with its protection. There is always a
     * body: what cannot be opened stays as it came.
     */
    public static Opened<Body> open(Body body, BodyKeys keys) {
        List<Problem> problems = new ArrayList<>();
        List<Problem> inEntries = new ArrayList<>();
        Body clear = open(body, keys, problems, referred -> open(referred, keys, inEntries, UnaryOperator.identity()));
        inEntries.forEach(
                inner -> problems.add(inner.kind().at("referred/" + inner.place(), inner.expected(), inner.actual())));
        return new Opened<>(Optional.of(clear), problems.stream().distinct().toList());
    }

    private static Body protect(Body body, BodyKeys keys, UnaryOperator<Body> onReferred) {
        XmlEncrypter encrypter = new XmlEncrypter(new XmlCipher(keys.csk(), keys.user()));
        List<Part> parts = new ArrayList<>();
        for (Part part : body.without(SignaturePart.TYPE).parts()) {
            parts.add(
                    SignaturePart.isXml(part)
                            ? edit(
                                    part,
                                    root -> encrypter.encrypt(ReferredBodies.map(root, onReferred)),
                                    new ArrayList<>())
                            : McdataProtection.protect(part, keys));
        }
        List<Part> signed = SignaturePart.sign(parts, new HmacSignatures(keys.csk(), keys.user()));
        return new Body(signed, body.multipart() || signed.size() > 1, List.of());
    }

    private static Body open(Body body, BodyKeys keys, List<Problem> problems, UnaryOperator<Body> onReferred) {
        problems.addAll(SignaturePart.verify(body, new HmacSignatures(keys.csk(), keys.user())));
        XmlDecrypter decrypter = new XmlDecrypter(new XmlCipher(keys.csk(), keys.user()), problems);
        List<Part> parts = new ArrayList<>();
        for (Part part : body.without(SignaturePart.TYPE).parts()) {
            parts.add(
                    SignaturePart.isXml(part)
                            ? edit(part, root -> ReferredBodies.map(decrypter.decrypt(root), onReferred), problems)
                            : McdataProtection.open(part, keys, problems));
        }
        return new Body(parts, body.multipart() && !parts.isEmpty(), body.faults());
    }

    /** A document that the change leaves alone keeps its bytes. Any other is written in UTF-8. */
    private static Part edit(Part part, UnaryOperator<Xml> change, List<Problem> problems) {
        XmlDocument document = XmlDocument.parse(part);
        if (document.root().isEmpty()) {
            problems.add(MALFORMED.at(
                    part.type(), "an XML document", document.faults().get(0).detail()));
            return part;
        }
        Xml changed = change.apply(document.root().get());
        return changed.equals(document.root().get())
                ? part
                : new Part(
                        part.headers().with("Content-Type", part.type()).without("Content-Length"), changed.encode());
    }
}
