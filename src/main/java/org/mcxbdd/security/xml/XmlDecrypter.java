package org.mcxbdd.security.xml;

import static org.mcxbdd.security.Problem.Kind.IN_CLEAR;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.NEEDLESSLY_ENCRYPTED;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.apache.commons.text.StringEscapeUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Limits;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.security.Octets;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;

/** Decrypts whatever is encrypted in a document, and notes where that differs from what is {@link Sensitive}. */
final class XmlDecrypter {
    private final XmlCipher cipher;
    private final List<Problem> problems;

    /**
     * Where an element stands.
     *
     * @param prefixes those in scope, which decrypted content may use
     * @param hidden whether it came inside encrypted content
     */
    private record Context(String path, int depth, Map<String, String> prefixes, boolean hidden) {
        Context below(Xml child, boolean decrypted) {
            Map<String, String> scope = prefixes;
            if (!child.declarations().isEmpty()) {
                scope = new HashMap<>(prefixes);
                scope.putAll(child.declarations());
            }
            return new Context(path + "/" + child.name(), depth + 1, scope, hidden || decrypted);
        }
    }

    XmlDecrypter(XmlCipher cipher, List<Problem> problems) {
        this.cipher = cipher;
        this.problems = problems;
    }

    Xml decrypt(Xml root) {
        return decrypt(root, new Context(root.name(), 1, root.declarations(), false));
    }

    private Xml decrypt(Xml element, Context at) {
        if (at.depth() > Limits.XML_DEPTH) {
            problems.add(MALFORMED.at(at.path(), "at most " + Limits.XML_DEPTH + " levels", "more"));
            return element;
        }
        Xml visible = decryptUris(element, at);
        if (element.children(XmlCipher.NAMESPACE, "EncryptedData").isEmpty()) {
            if (Sensitive.isContent(at.path()) && !at.hidden()) {
                problems.add(IN_CLEAR.at(at.path(), "encrypted content", "content in clear"));
            }
            return decryptChildren(visible, at, false);
        }
        return decryptContent(visible, at)
                .map(clear -> decryptChildren(clear, at, true))
                .orElse(visible);
    }

    private Xml decryptChildren(Xml element, Context at, boolean decrypted) {
        return element.withChildren(element.children().stream()
                .map(child -> decrypt(child, at.below(child, decrypted)))
                .toList());
    }

    private Optional<Xml> decryptContent(Xml element, Context at) {
        if (element.children().size() > 1 || !element.text().isEmpty()) {
            problems.add(MALFORMED.at(at.path(), "EncryptedData as the whole content", "more beside it"));
            return Optional.empty();
        }
        if (!Sensitive.isContent(at.path()) && !Sensitive.mayHideEntries(at.path())) {
            problems.add(NEEDLESSLY_ENCRYPTED.at(at.path(), "content in clear", "encrypted content"));
        }
        Xml normal = element.attribute("type").filter("Encrypted"::equals).isPresent()
                ? element.withAttribute("type", "Normal")
                : element;
        return noting(cipher.decryptContent(element.children().get(0), at.path()))
                .flatMap(plain -> parse(plain, at))
                .map(content -> normal.withText(content.text()).withChildren(content.children()));
    }

    private Optional<Xml> parse(Bytes plain, Context at) {
        StringBuilder start = new StringBuilder("<content");
        at.prefixes()
                .forEach((prefix, namespace) -> start.append(prefix.isEmpty() ? " xmlns" : " xmlns:" + prefix)
                        .append("=\"")
                        .append(StringEscapeUtils.escapeXml10(namespace))
                        .append('"'));
        XmlDocument document =
                XmlDocument.parse(Octets.join(Bytes.ofUtf8(start + ">"), plain, Bytes.ofUtf8("</content>")));
        document.faults().forEach(fault -> problems.add(MALFORMED.at(at.path(), "encrypted XML", fault.detail())));
        return document.root();
    }

    private Xml decryptUris(Xml element, Context at) {
        Xml changed = element;
        for (Map.Entry<QName, String> attribute : element.attributes().entrySet()) {
            String path = at.path() + "@" + attribute.getKey();
            if (XmlCipher.isEncryptedUri(attribute.getValue())) {
                if (!Sensitive.isUri(path)) {
                    problems.add(NEEDLESSLY_ENCRYPTED.at(path, "a value in clear", "an encrypted URI"));
                }
                String clear =
                        noting(cipher.decryptUri(attribute.getValue(), path)).orElse(attribute.getValue());
                changed = changed.withAttribute(attribute.getKey(), clear);
            } else if (Sensitive.isUri(path) && !at.hidden()) {
                problems.add(IN_CLEAR.at(path, "an encrypted URI", "a value in clear"));
            }
        }
        return changed;
    }

    private <T> Optional<T> noting(Opened<T> opened) {
        problems.addAll(opened.problems());
        return opened.value();
    }
}
