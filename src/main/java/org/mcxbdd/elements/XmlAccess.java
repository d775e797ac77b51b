package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.elements.Node.Trait;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;

/** A labelled element or attribute of an XML document; with the empty label, the document itself. */
record XmlAccess(Document document, String label) implements Access {
    static List<Element> elements(Document document) {
        Map<String, Set<Service>> services = new LinkedHashMap<>();
        for (Service service : Service.values()) {
            for (String label : Vocabulary.of(document, service).labels()) {
                services.computeIfAbsent(label, key -> EnumSet.noneOf(Service.class))
                        .add(service);
            }
        }
        // HTTP's Location header must never read as a location document that is not present.
        Scope scope = document == Document.LOCATION ? Scope.SIP : Scope.ANY;
        List<Element> elements = new ArrayList<>();
        elements.add(new Element(document.id(), Meaning.FLAG, Count.ONE, scope, new XmlAccess(document, "")));
        services.forEach((label, having) -> {
            List<Node> path = Vocabulary.of(document, having.iterator().next())
                    .paths(label)
                    .get(0);
            Count count = path.stream().anyMatch(node -> node.is(Trait.MANY)) ? Count.SET : Count.ONE;
            Meaning meaning = Vocabulary.last(path).meaning();
            elements.add(new Element(
                    document.id() + "/" + label, meaning, count, scope, having, new XmlAccess(document, label)));
        });
        return elements;
    }

    @Override
    public List<String> read(View view) {
        return Bodies.orUnreadable(view, view.content(document).values(label));
    }

    @Override
    public Message write(View view, List<String> values) {
        String type = document.type(view.serviceOf(document));
        if (values.isEmpty() && (label.isEmpty() || view.document(document).isEmpty())) {
            return label.isEmpty() ? Bodies.without(view, type) : view.message();
        }
        Vocabulary vocabulary = Vocabulary.of(document, view.serviceOf(document));
        if (!label.isEmpty() && vocabulary.paths(label).isEmpty()) {
            throw new InputException("The " + type + " of this message has no " + label + ".");
        }
        Xml root = view.document(document).orElseGet(() -> XmlEditor.blank(vocabulary.root()));
        List<Node> home = values.isEmpty() || label.isEmpty() ? List.of() : vocabulary.path(label, values.get(0));
        for (List<Node> path : vocabulary.paths(label)) {
            XmlEditor editor = new XmlEditor(path);
            root = path.equals(home) ? editor.write(root, vocabulary.root(), values) : editor.remove(root);
        }
        return Bodies.with(view, type, root.encode());
    }
}
