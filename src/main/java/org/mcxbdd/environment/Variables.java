package org.mcxbdd.environment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the values of environment variables in place of <code>${NAME}</code>. A variable's own text is taken as it is. */
final class Variables {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\$\\{|\\$\\{(?:([A-Za-z_]\\w*)})?");

    /** A variable that a value drew on. */
    record Use(String name, String value, Place place) {}

    private final Map<String, String> variables;
    private final List<Use> uses = new ArrayList<>();

    Variables(Map<String, String> variables) {
        this.variables = variables;
    }

    /** Text that {@link #expand} turns back into the given text. */
    static String escape(String text) {
        return text.replace("${", "$${");
    }

    List<Use> uses() {
        return List.copyOf(uses);
    }

    Value expand(Value value) {
        if (value instanceof Value.Items list) {
            return new Value.Items(list.items().stream().map(this::expand).toList(), value.place());
        }
        if (value instanceof Value.Table table) {
            Map<String, Value> fields = new LinkedHashMap<>();
            table.fields().forEach((name, field) -> fields.put(name, expand(field)));
            return new Value.Table(fields, value.place());
        }
        String text = REFERENCE
                .matcher(value.asText())
                .replaceAll(reference -> Matcher.quoteReplacement(resolve(reference, value.place())));
        return new Value.Text(text, value.place());
    }

    private String resolve(MatchResult reference, Place place) {
        if (reference.group().equals("$${")) {
            return "${";
        }
        String name = reference.group(1);
        if (name == null) {
            throw place.error(
                    "has a \"${\" that is not of the form ${NAME}. Write \"$${\" for the characters themselves.");
        }
        String value = variables.get(name);
        if (value == null) {
            throw place.error("needs the environment variable " + name + ", which is not set.");
        }
        uses.add(new Use(name, value, place));
        return value;
    }
}
