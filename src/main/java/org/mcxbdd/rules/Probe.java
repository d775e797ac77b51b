package org.mcxbdd.rules;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Flaw;

/**
 * How a rule reads its element.
 *
 * @param name the end of the rule's id
 * @param element says when two values are the same, and which rows of a feature replace the rule
 */
record Probe(String name, Element element, Function<Facts, List<String>> reader) {
    static Probe of(String name) {
        Element element = Element.named(name);
        return new Probe(element.name(), element, facts -> facts.view().read(element));
    }

    /** Reads the element in a way of its own. */
    static Probe of(String name, Function<Facts, List<String>> reader) {
        Element element = Element.named(name);
        return new Probe(element.name(), element, reader);
    }

    /** For one of several rules on an element that a waiver should be able to tell apart. */
    Probe aspect(String word) {
        return new Probe(name + "/" + word, element, reader);
    }

    Probe map(UnaryOperator<String> change) {
        return new Probe(
                name,
                element,
                facts -> reader.apply(facts).stream()
                        .map(value -> Flaw.is(value) ? value : change.apply(value))
                        .toList());
    }
}
