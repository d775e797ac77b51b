package org.mcxbdd.codec.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;

/** One immutable element with all that it holds. Prefixes are kept for writing, but play no part in equality. */
public final class Xml {
    private final QName name;
    private final Map<String, String> declarations;
    private final Map<QName, String> attributes;
    private final List<Xml> children;
    private final String text;

    /** Takes the collections over; the caller must not change them afterwards. */
    Xml(QName name, Map<String, String> declarations, Map<QName, String> attributes, List<Xml> children, String text) {
        this.name = name;
        this.declarations = declarations;
        this.attributes = attributes;
        this.children = children;
        this.text = text;
    }

    /** An empty element that is written without a prefix. */
    public static Xml of(String namespace, String name) {
        return of(new QName(namespace, name));
    }

    public static Xml of(QName name) {
        return new Xml(name, Map.of(), Map.of(), List.of(), "");
    }

    public QName qualifiedName() {
        return name;
    }

    /** Empty for an element in no namespace. */
    public String namespace() {
        return name.getNamespaceURI();
    }

    /** The local name. */
    public String name() {
        return name.getLocalPart();
    }

    public boolean is(String namespace, String localName) {
        return name().equals(localName) && namespace().equals(namespace);
    }

    /** The namespace that each prefix declared on this element stands for. */
    public Map<String, String> declarations() {
        return Collections.unmodifiableMap(declarations);
    }

    /** In document order, without the namespace declarations. */
    public Map<QName, String> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    /** An attribute that is in no namespace. */
    public Optional<String> attribute(String localName) {
        return Optional.ofNullable(attributes.get(new QName(localName)));
    }

    /** The text that stands directly in this element, without the white space around it. */
    public String text() {
        return text;
    }

    public List<Xml> children() {
        return Collections.unmodifiableList(children);
    }

    public List<Xml> children(String namespace, String localName) {
        return children.stream().filter(child -> child.is(namespace, localName)).toList();
    }

    public Optional<Xml> child(String namespace, String localName) {
        return children.stream().filter(child -> child.is(namespace, localName)).findFirst();
    }

    /** Every element below this one, in document order. */
    public Stream<Xml> descendants() {
        return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
    }

    public Xml withName(QName changed) {
        return new Xml(changed, declarations, attributes, children, text);
    }

    public Xml withText(String changed) {
        return new Xml(name, declarations, attributes, children, changed);
    }

    public Xml withChildren(List<Xml> changed) {
        return new Xml(name, declarations, attributes, List.copyOf(changed), text);
    }

    /** Adds children at the end. */
    public Xml plus(Xml... more) {
        List<Xml> all = new ArrayList<>(children);
        Collections.addAll(all, more);
        return withChildren(all);
    }

    public Xml withAttribute(String localName, String value) {
        return withAttribute(new QName(localName), value);
    }

    public Xml withAttribute(QName attribute, String value) {
        Map<QName, String> changed = new LinkedHashMap<>(attributes);
        changed.put(attribute, value);
        return new Xml(name, declarations, changed, children, text);
    }

    public Xml withoutAttribute(String localName) {
        Map<QName, String> changed = new LinkedHashMap<>(attributes);
        changed.remove(new QName(localName));
        return new Xml(name, declarations, changed, children, text);
    }

    /** Declares a prefix here, so that the elements below need not. */
    public Xml withDeclaration(String prefix, String namespace) {
        Map<String, String> changed = new LinkedHashMap<>(declarations);
        changed.put(prefix, namespace);
        return new Xml(name, changed, attributes, children, text);
    }

    /** A UTF-8 document with this root: the XML declaration, and no white space between elements. */
    public Bytes encode() {
        return Bytes.ofUtf8("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n" + this);
    }

    /** One element a line, for a person to read. */
    public String indented() {
        return XmlWriter.write(this, true);
    }

    /** This element alone, on one line. */
    @Override
    public String toString() {
        return XmlWriter.write(this, false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Xml that
                && name.equals(that.name)
                && attributes.equals(that.attributes)
                && text.equals(that.text)
                && children.equals(that.children);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, attributes, text, children);
    }
}
