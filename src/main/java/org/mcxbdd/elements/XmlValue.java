package org.mcxbdd.elements;

import java.util.Set;
import java.util.stream.Collectors;
import org.mcxbdd.codec.xml.Xml;

/**
 * The value of one XML element or attribute.
 *
 * @param text the value if it is sound, and otherwise what is wrong with it
 */
record XmlValue(String text, boolean isSound) {
    private static final String XML_ENCRYPTION = "http://www.w3.org/2001/04/xmlenc#";
    private static final Set<String> BOOLEANS = Set.of("true", "false", "1", "0");

    static XmlValue unsound(String why) {
        return new XmlValue(why, false);
    }

    static boolean isEncrypted(Xml xml) {
        return xml.children().size() == 1 && xml.children().get(0).is(XML_ENCRYPTION, "EncryptedData");
    }

    static XmlValue read(Xml xml, Node node, Vocabulary vocabulary) {
        if (node.meaning() == Meaning.FLAG) {
            return new XmlValue("", true);
        }
        XmlValue value = node.wrapper().isEmpty() ? plain(xml, node) : wrapped(xml, node);
        if (!value.isSound || vocabulary.paths(node.label()).size() == 1) {
            return value;
        }
        Node home = Vocabulary.last(vocabulary.path(node.label(), value.text));
        return home.name().equals(node.name())
                ? value
                : unsound(value.text + " belongs in " + home.name().getLocalPart() + ", not in " + xml.name());
    }

    private static XmlValue plain(Xml xml, Node node) {
        return xml.children().isEmpty()
                ? typed(xml.text(), node)
                : unsound(xml.name() + " holds " + contents(xml) + " in place of a plain value");
    }

    private static XmlValue wrapped(Xml xml, Node node) {
        String protection = xml.attribute("type").orElse("Normal");
        boolean sound = xml.text().isEmpty()
                && xml.children().size() == 1
                && xml.children().get(0).is(xml.namespace(), node.wrapper());
        if (!sound) {
            return unsound(xml.name() + " holds " + contents(xml) + " in place of one " + node.wrapper());
        }
        return protection.equals("Normal")
                ? plain(xml.children().get(0), node)
                : unsound(xml.name() + " is in clear, but its type is \"" + protection + "\" and not \"Normal\"");
    }

    /** XML Schema is stricter than a person: {@code True} is no boolean. */
    static XmlValue typed(String text, Node node) {
        boolean sound = node.meaning() == Meaning.BOOLEAN
                ? BOOLEANS.contains(text)
                : node.meaning().admits(text);
        return sound
                ? new XmlValue(text, true)
                : unsound(node.name().getLocalPart() + " is \"" + text + "\", not "
                        + node.meaning().description());
    }

    private static String contents(Xml xml) {
        if (!xml.text().isEmpty()) {
            return "the text \"" + xml.text() + "\"";
        }
        return xml.children().isEmpty()
                ? "nothing"
                : xml.children().stream()
                        .limit(3)
                        .map(child -> child.name()
                                + (child.namespace().equals(xml.namespace()) ? "" : " of another namespace"))
                        .collect(Collectors.joining(" and "));
    }
}
