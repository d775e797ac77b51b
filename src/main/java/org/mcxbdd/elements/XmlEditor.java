package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.elements.Node.Trait;

/** Writes or removes what lies at the end of one path of a vocabulary, keeping the schema's order. */
final class XmlEditor {
    private final List<Node> path;

    /** The place in the path of the element that is repeated to hold several values. */
    private final int repeated;

    XmlEditor(List<Node> path) {
        this.path = path;
        int place = path.size() - (Vocabulary.last(path).is(Trait.ATTRIBUTE) ? 2 : 1);
        for (int i = 0; i < path.size(); i++) {
            place = path.get(i).is(Trait.MANY) ? i : place;
        }
        this.repeated = place;
    }

    /** A new element with the containers that its schema demands. */
    static Xml blank(Node node) {
        return Xml.of(node.name())
                .withChildren(node.children().stream()
                        .filter(child -> child.is(Trait.REQUIRED) && child.meaning() == Meaning.FLAG)
                        .map(XmlEditor::blank)
                        .toList());
    }

    Xml write(Xml root, Node rootNode, List<String> values) {
        Xml declaring = root;
        for (Node node : path) {
            if (!node.name().getPrefix().isEmpty()) {
                declaring = declaring.withDeclaration(
                        node.name().getPrefix(), node.name().getNamespaceURI());
            }
        }
        return write(declaring, rootNode, 0, values);
    }

    private Xml write(Xml parent, Node parentNode, int depth, List<String> values) {
        Node node = path.get(depth);
        if (node.is(Trait.ATTRIBUTE)) {
            return parent.withAttribute(node.name(), values.get(0));
        }
        List<Xml> old =
                parent.children(node.name().getNamespaceURI(), node.name().getLocalPart());
        int needed = depth == repeated ? values.size() : 1;
        List<Xml> written = new ArrayList<>();
        for (int i = 0; i < (isIdentity(depth) ? needed : Math.max(needed, old.size())); i++) {
            Xml child = i < old.size() ? old.get(i) : blank(node);
            List<String> own = depth == repeated ? List.of(values.get(Math.min(i, values.size() - 1))) : values;
            if (depth == path.size() - 1) {
                written.add(filled(child, node, own.get(0)));
            } else {
                written.add(
                        depth == repeated || i == 0 ? write(child, node, depth + 1, own) : cleared(child, depth + 1));
            }
        }
        List<Xml> children = new ArrayList<>(parent.children());
        children.removeIf(child -> child.qualifiedName().equals(node.name()));
        children.replaceAll(
                child -> child.qualifiedName().equals(parent.qualifiedName()) ? cleared(child, depth) : child);
        int place = 0;
        while (place < children.size()
                && parentNode.indexOf(children.get(place).qualifiedName()) < parentNode.indexOf(node.name())) {
            place++;
        }
        children.addAll(place, written);
        return parent.withChildren(children);
    }

    /** Another container of the same kind, less the values that are being replaced. */
    private Xml cleared(Xml container, int depth) {
        boolean wholeElements = depth <= repeated && isIdentity(repeated);
        return (wholeElements ? new XmlEditor(path.subList(0, repeated + 1)) : this).remove(container, depth);
    }

    /** Whether the values say which elements there are at this depth, as an affiliation's first attribute does. */
    private boolean isIdentity(int depth) {
        return depth == path.size() - 1
                || (depth == repeated
                        && depth == path.size() - 2
                        && path.get(depth).children().get(0).equals(path.get(depth + 1)));
    }

    private static Xml filled(Xml xml, Node node, String value) {
        if (node.wrapper().isEmpty()) {
            return node.meaning() == Meaning.FLAG
                    ? xml
                    : xml.withChildren(List.of()).withText(value);
        }
        return Xml.of(node.name())
                .withAttribute("type", "Normal")
                .plus(Xml.of(xml.namespace(), node.wrapper()).withText(value));
    }

    Xml remove(Xml root) {
        return remove(root, 0);
    }

    private Xml remove(Xml parent, int depth) {
        Node node = path.get(depth);
        if (node.is(Trait.ATTRIBUTE)) {
            return parent.withoutAttribute(node.name().getLocalPart());
        }
        List<Xml> kept = new ArrayList<>();
        for (Xml child : parent.children()) {
            if (child.qualifiedName().equals(node.name())) {
                Xml rest = depth == path.size() - 1 ? null : remove(child, depth + 1);
                if (rest != null && !(node.is(Trait.OPEN) && rest.children().isEmpty())) {
                    kept.add(rest);
                }
            } else {
                kept.add(child.qualifiedName().equals(parent.qualifiedName()) ? remove(child, depth) : child);
            }
        }
        return parent.withChildren(kept);
    }
}
