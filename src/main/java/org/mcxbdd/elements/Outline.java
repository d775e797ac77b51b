package org.mcxbdd.elements;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.elements.Node.Trait;
import org.mcxbdd.environment.Service;

/**
 * Reads the outline of a schema. After the {@code xmlns} lines, each line is an element or an {@code @attribute},
 * indented under its parent and in schema order. The words after the name are a {@link Meaning}, {@link Trait}s, and:
 *
 * <ul>
 *   <li>{@code in=CHILD}: the value stands in this child;
 *   <li>{@code as=LABEL}: the whole label, which is otherwise the parent's and then the XML name less the service;
 *   <li>{@code for=SERVICE,...}: only these services have it;
 *   <li>{@code only=VALUE,...}: see {@link Node#only()}.
 * </ul>
 *
 * <p>{@code {svc}} stands for the service, as in {@code mcptt}, and {@code {Svc}} for {@code Mcptt}.
 */
final class Outline {
    private static final Set<String> MEANINGS = Set.of("text", "uri", "boolean", "number");

    private final Map<String, String> namespaces = new HashMap<>();
    private final Deque<String> lines;
    private final Service service;

    private Outline(List<String> lines, Service service) {
        this.lines = new ArrayDeque<>(lines);
        this.service = service;
    }

    static Node read(List<String> lines, Service service) {
        Outline outline = new Outline(lines, service);
        while (outline.lines.element().startsWith("xmlns")) {
            String[] words = StringUtils.split(outline.filled(outline.lines.remove()));
            outline.namespaces.put(StringUtils.substringAfter(words[0], ':'), words[1]);
        }
        return outline.node("").orElseThrow();
    }

    private Optional<Node> node(String parentLabel) {
        String line = lines.remove();
        String[] words = StringUtils.split(line);
        Map<String, String> settings = new HashMap<>();
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        Meaning meaning = Meaning.FLAG;
        for (String word : List.of(words).subList(1, words.length)) {
            if (word.contains("=")) {
                settings.put(StringUtils.substringBefore(word, '='), filled(StringUtils.substringAfter(word, '=')));
            } else if (MEANINGS.contains(word)) {
                meaning = Meaning.named(word);
            } else {
                traits.add(Trait.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_')));
            }
        }
        if (line.strip().startsWith("@")) {
            traits.add(Trait.ATTRIBUTE);
        } else if (indent(line) == 0) {
            traits.add(Trait.UNNAMED);
        }
        String label = traits.contains(Trait.UNNAMED)
                ? parentLabel
                : settings.getOrDefault("as", (parentLabel.isEmpty() ? "" : parentLabel + "/") + ownLabel(words[0]));
        List<Node> children = new ArrayList<>();
        while (!lines.isEmpty() && indent(lines.element()) > indent(line)) {
            node(label).ifPresent(children::add);
        }
        List<String> only = List.of(StringUtils.split(settings.getOrDefault("only", ""), ','));
        Node node = new Node(
                name(filled(words[0])), label, meaning, settings.getOrDefault("in", ""), traits, only, children);
        return settings.getOrDefault("for", service.id()).contains(service.id()) ? Optional.of(node) : Optional.empty();
    }

    private QName name(String written) {
        if (written.startsWith("@")) {
            return new QName(written.substring(1));
        }
        int colon = written.indexOf(':');
        String prefix = written.substring(0, Math.max(colon, 0));
        return new QName(Objects.requireNonNull(namespaces.get(prefix), written), written.substring(colon + 1), prefix);
    }

    private static String ownLabel(String written) {
        return written.substring(written.indexOf(':') + 1)
                .replace("@", "")
                .replace("{svc}-", "")
                .replace("{Svc}", "");
    }

    private String filled(String text) {
        return text.replace("{svc}", service.id()).replace("{Svc}", StringUtils.capitalize(service.id()));
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
