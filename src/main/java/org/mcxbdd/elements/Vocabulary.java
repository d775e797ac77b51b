package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mcxbdd.elements.Node.Trait;
import org.mcxbdd.environment.Service;

/** What one document may hold in one service. */
final class Vocabulary {
    private static final Map<Document, List<Vocabulary>> ALL = load();

    private final Document document;
    private final Node root;
    private final Map<String, List<List<Node>>> paths = new LinkedHashMap<>();
    private final Map<String, List<Node>> namesakes = new HashMap<>();
    private final Set<String> namespaces = new HashSet<>();

    private Vocabulary(Document document, Node root) {
        this.document = document;
        this.root = root;
        index(root, List.of());
    }

    static Vocabulary of(Document document, Service service) {
        return Objects.requireNonNull(ALL.get(document))
                .get(List.of(Service.values()).indexOf(service));
    }

    private static Map<Document, List<Vocabulary>> load() {
        Map<Document, List<Vocabulary>> all = new EnumMap<>(Document.class);
        for (Document document : Document.values()) {
            List<String> lines = DataFile.lines(document.id());
            List<Vocabulary> each = new ArrayList<>();
            for (Service service : Service.values()) {
                each.add(new Vocabulary(document, Outline.read(lines, service)));
            }
            all.put(document, each);
        }
        return all;
    }

    private void index(Node node, List<Node> path) {
        namespaces.add(node.name().getNamespaceURI());
        if (!node.is(Trait.UNNAMED)) {
            paths.computeIfAbsent(node.label(), label -> new ArrayList<>()).add(path);
        }
        if (!node.is(Trait.UNNAMED) && !node.is(Trait.ATTRIBUTE)) {
            namesakes
                    .computeIfAbsent(key(node.name().getLocalPart()), name -> new ArrayList<>())
                    .add(node);
        }
        for (Node child : node.children()) {
            List<Node> longer = new ArrayList<>(path);
            longer.add(child);
            index(child, longer);
        }
    }

    Document document() {
        return document;
    }

    Node root() {
        return root;
    }

    Set<String> labels() {
        return paths.keySet();
    }

    /** Each way from below the root to a node of this label. */
    List<List<Node>> paths(String label) {
        return paths.getOrDefault(label, List.of());
    }

    /** The way to where this value belongs. */
    List<Node> path(String label, String value) {
        return paths(label).stream()
                .filter(path -> last(path).only().isEmpty() || last(path).only().contains(value))
                .findFirst()
                .orElseThrow();
    }

    static Node last(List<Node> path) {
        return path.get(path.size() - 1);
    }

    /** The named elements that an element of this name may have been meant as. */
    List<Node> namesakes(String localName) {
        return namesakes.getOrDefault(key(localName), List.of());
    }

    /** Whether a name in this namespace is an attempt at the vocabulary, and not somebody's extension. */
    boolean isNear(String namespace) {
        return namespace.isEmpty()
                || namespaces.contains(namespace)
                || namespace.toLowerCase(Locale.ROOT).startsWith("urn:3gpp:");
    }

    /** Neither case nor a service's prefix tells names apart. */
    private static String key(String localName) {
        String name = localName.toLowerCase(Locale.ROOT);
        int dash = name.indexOf('-');
        return dash > 0 && Service.named(name.substring(0, dash)).isPresent() ? name.substring(dash + 1) : name;
    }
}
