package org.mcxbdd.codec.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.osgi.InputFactoryProviderImpl;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;

/** Builds the tree with Woodstox. Unlike the JDK's, its factory is safe to share and it never prints an error. */
final class XmlReader {
    private static final XMLInputFactory FACTORY = factory();

    /** Well-formed input that we decline to read. */
    private static final class Refused extends XMLStreamException {
        private static final long serialVersionUID = 1L;

        Refused(String why) {
            super(why);
        }
    }

    private XmlReader() {}

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryProviderImpl().createInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(XMLInputFactory2.P_INTERN_NAMES, false);
        factory.setProperty(WstxInputProperties.P_RETURN_NULL_FOR_DEFAULT_NAMESPACE, false);
        return factory;
    }

    static XmlDocument read(Bytes bytes, String charset, String place) {
        try {
            XMLStreamReader reader = open(bytes, charset);
            try {
                return new XmlDocument(Optional.of(document(reader)), List.of());
            } finally {
                reader.close();
            }
        } catch (Refused e) {
            return failed(Fault.Kind.LIMIT, place, describe(e));
        } catch (XMLStreamException | RuntimeException e) {
            return failed(Fault.Kind.SYNTAX, place, "not well-formed XML: " + describe(e));
        }
    }

    private static XMLStreamReader open(Bytes bytes, String charset) throws XMLStreamException {
        if (charset.isEmpty() || hasByteOrderMark(bytes)) {
            return FACTORY.createXMLStreamReader(new ByteArrayInputStream(bytes.toArray()));
        }
        try {
            String text =
                    Charset.forName(charset).newDecoder().decode(bytes.buffer()).toString();
            return FACTORY.createXMLStreamReader(new StringReader(text));
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw new XMLStreamException("it cannot be read in its charset, " + charset, e);
        }
    }

    private static boolean hasByteOrderMark(Bytes bytes) {
        String start = bytes.slice(0, Math.min(3, bytes.length())).hex();
        return start.equals("efbbbf") || start.startsWith("feff") || start.startsWith("fffe");
    }

    private static Xml document(XMLStreamReader reader) throws XMLStreamException {
        while (reader.next() != XMLStreamConstants.START_ELEMENT) {
            if (reader.getEventType() == XMLStreamConstants.DTD) {
                throw new Refused("XML with a DOCTYPE is not read");
            }
        }
        Xml root = element(reader, 1);
        while (reader.hasNext()) {
            reader.next();
        }
        return root;
    }

    private static Xml element(XMLStreamReader reader, int depth) throws XMLStreamException {
        if (depth > Limits.XML_DEPTH) {
            throw new Refused("XML elements are nested more than " + Limits.XML_DEPTH + " deep");
        }
        QName name = reader.getName();
        Map<String, String> declarations = reader.getNamespaceCount() == 0 ? Map.of() : new LinkedHashMap<>();
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            declarations.put(reader.getNamespacePrefix(i), reader.getNamespaceURI(i));
        }
        Map<QName, String> attributes = reader.getAttributeCount() == 0 ? Map.of() : new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeName(i), reader.getAttributeValue(i));
        }
        List<Xml> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(reader, depth + 1));
            } else if (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        // In XML 1.0, trim() takes exactly the four white space characters; strip() would take a wide space too.
        return new Xml(name, declarations, attributes, children, text.toString().trim());
    }

    private static String describe(Exception e) {
        String cause = Objects.requireNonNullElse(e.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("unreadable");
        return e instanceof XMLStreamException failure && failure.getLocation() != null
                ? cause + " (line " + failure.getLocation().getLineNumber() + ")"
                : cause;
    }

    private static XmlDocument failed(Fault.Kind kind, String place, String detail) {
        return new XmlDocument(Optional.empty(), List.of(new Fault(kind, place, detail)));
    }
}
