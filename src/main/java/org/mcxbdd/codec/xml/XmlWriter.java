package org.mcxbdd.codec.xml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a tree as text, declaring each namespace where it is first needed. */
final class XmlWriter {
    private final StringBuilder out = new StringBuilder();
    private final boolean indent;

    private XmlWriter(boolean indent) {
        this.indent = indent;
    }

    static String write(Xml root, boolean indent) {
        XmlWriter writer = new XmlWriter(indent);
        writer.element(root, Map.of("", "", XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI), 0);
        return writer.out.toString();
    }

    private void element(Xml element, Map<String, String> outer, int depth) {
        Map<String, String> declared = new LinkedHashMap<>(element.declarations());
        declared.put(element.qualifiedName().getPrefix(), element.namespace());
        StringBuilder attributes = new StringBuilder();
        element.attributes().forEach((name, value) -> attribute(attributes, attributeName(name, declared), value));
        declared.entrySet().removeIf(binding -> binding.getValue().equals(outer.get(binding.getKey())));

        String tag = written(element.qualifiedName().getPrefix(), element.name());
        out.append('<').append(tag);
        declared.forEach((prefix, uri) -> attribute(out, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri));
        out.append(attributes);
        if (element.text().isEmpty() && element.children().isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>').append(escaped(element.text()));
        Map<String, String> scope = outer;
        if (!declared.isEmpty() && !element.children().isEmpty()) {
            scope = new HashMap<>(outer);
            scope.putAll(declared);
        }
        for (Xml child : element.children()) {
            newLine(depth + 1);
            element(child, scope, depth + 1);
        }
        if (!element.children().isEmpty()) {
            newLine(depth);
        }
        out.append("</").append(tag).append('>');
    }

    /** An attribute in a namespace needs a prefix, and one that means nothing else on its element. */
    private static String attributeName(QName name, Map<String, String> declared) {
        String namespace = name.getNamespaceURI();
        if (namespace.isEmpty()) {
            return name.getLocalPart();
        }
        String prefix = name.getPrefix();
        for (int n = 1;
                prefix.isEmpty() || !declared.getOrDefault(prefix, namespace).equals(namespace);
                n++) {
            prefix = "ns" + n;
        }
        declared.put(prefix, namespace);
        return written(prefix, name.getLocalPart());
    }

    private static String written(String prefix, String name) {
        return prefix.isEmpty() ? name : prefix + ":" + name;
    }

    private static void attribute(StringBuilder to, String name, String value) {
        String kept = escaped(value).replace("\n", "&#10;").replace("\t", "&#9;");
        to.append(' ').append(name).append("=\"").append(kept).append('"');
    }

    /** Characters that XML 1.0 cannot hold are left out. */
    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(text).replace("\r", "&#13;");
    }

    private void newLine(int depth) {
        if (indent) {
            out.append('\n').append("  ".repeat(depth));
        }
    }
}
