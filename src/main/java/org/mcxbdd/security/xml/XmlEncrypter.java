package org.mcxbdd.security.xml;

import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.apache.commons.text.StringEscapeUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.xml.Xml;

/** Encrypts what is {@link Sensitive} in a document. */
final class XmlEncrypter {
    private final XmlCipher cipher;

    XmlEncrypter(XmlCipher cipher) {
        this.cipher = cipher;
    }

    Xml encrypt(Xml root) {
        return encrypt(root, root.name());
    }

    private Xml encrypt(Xml element, String path) {
        if (Sensitive.isContent(path) || Sensitive.mayHideEntries(path)) {
            Xml hidden = element.withText("").withChildren(List.of(cipher.encryptContent(content(element))));
            return Sensitive.hasTypeAttribute(path) ? hidden.withAttribute("type", "Encrypted") : hidden;
        }
        Xml changed = element;
        for (Map.Entry<QName, String> attribute : element.attributes().entrySet()) {
            if (Sensitive.isUri(path + "@" + attribute.getKey())) {
                changed = changed.withAttribute(attribute.getKey(), cipher.encryptUri(attribute.getValue()));
            }
        }
        return changed.withChildren(element.children().stream()
                .map(child -> encrypt(child, path + "/" + child.name()))
                .toList());
    }

    /** Each child declares its own namespaces, so a receiver can read it with or without the context. */
    private static Bytes content(Xml element) {
        StringBuilder content = new StringBuilder(StringEscapeUtils.escapeXml10(element.text()));
        element.children().forEach(content::append);
        return Bytes.ofUtf8(content.toString());
    }
}
