package org.mcxbdd.security.xml;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Limits;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's DOM, which its XML signatures need: unlike our own tree, it keeps every space that a signature covers. */
final class Dom {
    private Dom() {}

    /** The root, unless the document is ill-formed, has a DOCTYPE or is too deep. */
    static Optional<Element> parse(Bytes xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", Integer.toString(Limits.XML_DEPTH));
            DocumentBuilder builder = factory.newDocumentBuilder();
            // Without a handler the parser prints each error.
            builder.setErrorHandler(new DefaultHandler());
            return Optional.of(
                    builder.parse(new ByteArrayInputStream(xml.toArray())).getDocumentElement());
        } catch (SAXException | IOException unreadable) {
            return Optional.empty();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be secured", e);
        }
    }

    static Bytes encode(Element root) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        root.getOwnerDocument().setXmlStandalone(true);
        try {
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root.getOwnerDocument()), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IllegalStateException("A signed document cannot be written", e);
        }
        return Bytes.of(out.toByteArray());
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    static boolean isSignature(Element element) {
        return XMLSignature.XMLNS.equals(element.getNamespaceURI()) && "Signature".equals(element.getLocalName());
    }
}
