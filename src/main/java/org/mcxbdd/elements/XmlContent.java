package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.codec.xml.XmlDocument;
import org.mcxbdd.elements.Node.Trait;

/** All that the parts of one type hold, from one walk along their vocabulary: values, faults and extensions. */
final class XmlContent {
    private static final int MAX_FAULTS = 20;

    private final Vocabulary vocabulary;
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Set<String> hidden = new LinkedHashSet<>();
    private final List<String> unreadable = new ArrayList<>();
    private final List<Xml> roots = new ArrayList<>();
    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Set<String> extensions = new LinkedHashSet<>();

    private XmlContent(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static XmlContent of(Vocabulary vocabulary, List<Part> parts) {
        XmlContent content = new XmlContent(vocabulary);
        parts.forEach(part -> content.read(XmlDocument.parse(part)));
        return content;
    }

    Optional<Xml> root() {
        return roots.isEmpty() ? Optional.empty() : Optional.of(roots.get(0));
    }

    /** The values of a label; the empty label is the document itself. */
    List<String> values(String label) {
        List<String> found = new ArrayList<>(values.getOrDefault(label, List.of()));
        if (label.isEmpty()) {
            roots.forEach(root -> found.add(""));
        } else if (hidden.contains(label)) {
            found.add(Flaw.of("encrypted"));
        }
        found.addAll(unreadable);
        return found;
    }

    Set<String> labels() {
        return values.keySet();
    }

    List<Fault> faults() {
        return List.copyOf(faults);
    }

    List<String> extensions() {
        return List.copyOf(extensions);
    }

    private void read(XmlDocument document) {
        for (Fault fault : document.faults()) {
            faults.add(new Fault(fault.kind(), vocabulary.document().id(), fault.detail()));
            unreadable.add(Flaw.of(fault.detail()));
        }
        Node due = vocabulary.root();
        document.root().ifPresent(root -> {
            if (root.qualifiedName().equals(due.name())) {
                roots.add(root);
                visit(root, due);
            } else {
                String why = "the root is " + spelt(root.qualifiedName()) + ", not " + spelt(due.name());
                fault(due, why);
                unreadable.add(Flaw.of(why));
            }
        });
    }

    private void visit(Xml xml, Node node) {
        if (XmlValue.isEncrypted(xml)) {
            node.tree().filter(below -> !below.is(Trait.UNNAMED)).forEach(below -> hidden.add(below.label()));
            if (!node.is(Trait.UNNAMED)) {
                valuesOf(node);
            }
            return;
        }
        if (!node.is(Trait.UNNAMED)) {
            add(node, XmlValue.read(xml, node, vocabulary));
        }
        for (Node attribute : node.children()) {
            if (attribute.is(Trait.ATTRIBUTE)) {
                visitAttribute(xml, attribute);
            }
        }
        if (node.meaning() == Meaning.FLAG && !node.is(Trait.OPAQUE)) {
            visitChildren(xml, node);
        }
    }

    private void visitAttribute(Xml xml, Node node) {
        String name = node.name().getLocalPart();
        xml.attributes().forEach((written, value) -> {
            if (written.equals(node.name())) {
                add(node, XmlValue.typed(value.trim(), node));
            } else if (written.getLocalPart().equalsIgnoreCase(name) && vocabulary.isNear(written.getNamespaceURI())) {
                add(node, XmlValue.unsound("the attribute is " + spelt(written) + ", not " + spelt(node.name())));
            }
        });
        if (node.is(Trait.REQUIRED) && xml.attribute(name).isEmpty()) {
            fault(node, xml.name() + " lacks its attribute " + name);
        }
    }

    private void visitChildren(Xml xml, Node node) {
        boolean[] seen = new boolean[node.children().size()];
        int previous = -1;
        for (Xml child : xml.children()) {
            int index = node.indexOf(child.qualifiedName());
            if (index >= 0) {
                Node declared = node.children().get(index);
                if (seen[index] && !declared.is(Trait.MANY) && !node.is(Trait.OPEN)) {
                    fault(declared, child.name() + " appears more than once");
                } else if (index < previous && !node.is(Trait.ANY_ORDER) && !node.is(Trait.OPEN)) {
                    String before = node.children().get(previous).name().getLocalPart();
                    fault(declared, child.name() + " must come before " + before);
                }
                seen[index] = true;
                previous = index;
                visit(child, declared);
            } else if (node.is(Trait.NESTS) && child.qualifiedName().equals(node.name())) {
                visit(child, node);
            } else {
                visitStray(child, xml, node, node.is(Trait.OPEN));
            }
        }
        for (int i = 0; i < seen.length; i++) {
            Node declared = node.children().get(i);
            if (!seen[i] && declared.is(Trait.REQUIRED) && !declared.is(Trait.ATTRIBUTE)) {
                fault(declared, xml.name() + " lacks " + declared.name().getLocalPart());
            }
        }
    }

    /** An element that is not declared where it stands. It must not pass for absent if it bears a known name. */
    private void visitStray(Xml stray, Xml parent, Node around, boolean allowed) {
        boolean near = vocabulary.isNear(stray.namespace());
        List<Node> meant = near ? vocabulary.namesakes(stray.name()) : List.of();
        for (Node node : meant) {
            String why = node.name().equals(stray.qualifiedName())
                    ? stray.name() + " does not belong in " + parent.name()
                    : "found " + spelt(stray.qualifiedName()) + " in place of " + spelt(node.name());
            fault(node, why);
            node.tree().filter(below -> !below.is(Trait.UNNAMED)).forEach(below -> flaw(below, why));
        }
        boolean extensionPoint = stray.is(parent.namespace(), "anyExt");
        if (meant.isEmpty() && !extensionPoint) {
            if (allowed || !(stray.namespace().isEmpty() || stray.namespace().equals(parent.namespace()))) {
                extensions.add(stray.name());
            } else {
                fault(around, parent.name() + " has no element " + spelt(stray.qualifiedName()));
            }
        }
        if (meant.isEmpty() && near) {
            stray.children().forEach(child -> visitStray(child, stray, around, true));
        }
    }

    private void add(Node node, XmlValue value) {
        if (value.isSound()) {
            valuesOf(node).add(value.text());
        } else {
            fault(node, value.text());
            flaw(node, value.text());
        }
    }

    private void flaw(Node node, String why) {
        if (valuesOf(node).stream().noneMatch(Flaw::is)) {
            valuesOf(node).add(0, Flaw.of(why));
        }
    }

    private List<String> valuesOf(Node node) {
        return values.computeIfAbsent(node.label(), label -> new ArrayList<>(2));
    }

    private void fault(Node node, String detail) {
        if (faults.size() < MAX_FAULTS) {
            String place = vocabulary.document().id() + (node.label().isEmpty() ? "" : "/" + node.label());
            faults.add(new Fault(Fault.Kind.SYNTAX, place, detail));
        }
    }

    private static String spelt(QName name) {
        return name.getLocalPart() + " in "
                + (name.getNamespaceURI().isEmpty() ? "no namespace" : name.getNamespaceURI());
    }
}
