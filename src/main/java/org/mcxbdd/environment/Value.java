package org.mcxbdd.environment;

import java.util.List;
import java.util.Map;
import org.mcxbdd.input.Suggestions;

/** YAML as it was written. Every scalar is text until a key's type reads it, so an IMSI keeps its leading zeros. */
sealed interface Value {
    Place place();

    /** A scalar. A key without a value has the empty text. */
    record Text(String text, Place place) implements Value {}

    record Items(List<Value> items, Place place) implements Value {}

    record Table(Map<String, Value> fields, Place place) implements Value {}

    default boolean isEmpty() {
        return this instanceof Text text && text.text().isEmpty();
    }

    default String asText() {
        if (this instanceof Text text) {
            return text.text();
        }
        throw place().error("takes one value, not " + (this instanceof Items ? "a list" : "keys")
                + ". Put a value that starts with a bracket or brace, or holds \": \", in quotes.");
    }

    default List<Value> asItems(String example) {
        if (this instanceof Items list) {
            return list.items();
        }
        if (isEmpty()) {
            return List.of();
        }
        throw place().error("takes a list, such as " + example + ".");
    }

    default Map<String, Value> asFields(String example) {
        if (this instanceof Table table) {
            return table.fields();
        }
        if (isEmpty()) {
            return Map.of();
        }
        throw place().error("takes keys with values, such as \"" + example + "\".");
    }

    /** The fields of a table that may have only the given names. */
    default Map<String, Value> asRecord(List<String> names) {
        Map<String, Value> fields = asFields(names.get(0) + ": ...");
        fields.forEach((name, value) -> {
            if (!names.contains(name)) {
                throw value.place().error("is not a key." + Suggestions.didYouMean(name, names));
            }
        });
        return fields;
    }
}
