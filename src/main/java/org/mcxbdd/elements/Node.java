package org.mcxbdd.elements;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/**
 * An element or attribute as its schema declares it.
 *
 * @param label its name after the document's; for an unnamed container, that of the nearest named one around it
 * @param meaning {@code FLAG} for an element that holds no value of its own
 * @param wrapper the child that holds the value; empty for a plain value
 * @param only the values that belong here and not in another node of the same label; empty for all the others
 */
record Node(
        QName name,
        String label,
        Meaning meaning,
        String wrapper,
        Set<Trait> traits,
        List<String> only,
        List<Node> children) {

    enum Trait {
        ATTRIBUTE,
        /** A container that plays no part in names. */
        UNNAMED,
        MANY,
        REQUIRED,
        /** Its children come in any order. */
        ANY_ORDER,
        /** It may hold any element, in any order and any number. */
        OPEN,
        /** Its child elements are not looked at. */
        OPAQUE,
        /** It may hold itself. */
        NESTS
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The place of a child element in schema order; -1 when it is not declared here. */
    int indexOf(QName child) {
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).name.equals(child) && !children.get(i).is(Trait.ATTRIBUTE)) {
                return i;
            }
        }
        return -1;
    }

    /** This node and all below it. */
    Stream<Node> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Node::tree));
    }
}
