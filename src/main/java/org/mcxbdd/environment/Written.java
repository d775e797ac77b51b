package org.mcxbdd.environment;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcxbdd.environment.Type.Shape;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Suggestions;

/** Sorts what a file and {@code --set} say under the keys of the table. The values are not read yet. */
final class Written {
    static final String COMMAND_LINE = "--set";

    private final Map<Key<?>, Value> values = new LinkedHashMap<>();
    private final Problems problems;

    Written(Problems problems) {
        this.problems = problems;
    }

    Map<Key<?>, Value> values() {
        return values;
    }

    /** Adds a file, or one of its sections. */
    void add(Value value) {
        String path = value.place().key();
        Optional<Key<?>> key = keyAt(path);
        if (key.isPresent()) {
            Value earlier = values.put(key.get(), value);
            if (earlier != null) {
                throw value.place()
                        .error("is given twice, first at " + earlier.place().source() + ".");
            }
            return;
        }
        String prefix = path.isEmpty() ? "" : path + ".";
        Key<?> first = firstBelow(prefix).orElseThrow(() -> unknown(value.place()));
        String example = first.path().substring(prefix.length()).replaceFirst("\\..*", "") + ": ...";
        value.asFields(example).values().forEach(field -> problems.attempt(() -> add(field)));
    }

    /** Applies one KEY=VALUE, which replaces what was there. */
    void set(String assignment) {
        String[] sides = assignment.split("=", 2);
        String name = sides[0].strip();
        if (sides.length < 2 || name.isEmpty()) {
            // What follows the key is left out, since it may be a password.
            throw new InputException(COMMAND_LINE + " takes KEY=VALUE, but \""
                    + name.replaceFirst("(?s)[^\\w.-].*", "...") + "\" is not of that form.");
        }
        String section = name.startsWith("pc_") ? "ics." : name.matches("(px|tsc)_.*") ? "ixit." : "";
        Place place = new Place(COMMAND_LINE, section + name, Path.of("").toAbsolutePath());
        Optional<Key<?>> key = keyAt(place.key());
        if (key.isPresent()) {
            Shape shape = key.get().type().shape();
            values.put(key.get(), value(sides[1], place, shape == Shape.LIST || shape == Shape.TABLE));
        } else if (firstBelow(place.key() + ".").isPresent()) {
            Written fields = new Written(problems);
            fields.add(value(sides[1].isEmpty() ? " " : sides[1], place, true));
            values.putAll(fields.values);
        } else {
            setField(place, sides[1]);
        }
    }

    /** Sets one name in a key that is a table, such as one action. */
    private void setField(Place place, String text) {
        Key<?> key = Keys.ALL.stream()
                .filter(table ->
                        table.type().shape() == Shape.TABLE && place.key().startsWith(table.path() + "."))
                .findFirst()
                .orElseThrow(() -> unknown(place));
        Value table = values.getOrDefault(key, new Value.Text("", place));
        Map<String, Value> fields = new LinkedHashMap<>(table.asFields("name: value"));
        fields.put(
                place.key().substring(key.path().length() + 1),
                value(text, place, key.type().equals(Structures.ENTRIES) && text.matches("\\[.*|\\{.*run:.*")));
        values.put(key, new Value.Table(fields, new Place(place.source(), key.path(), place.directory())));
    }

    /** One value is taken as it is, so that a password needs no YAML quoting. */
    private static Value value(String text, Place place, boolean structured) {
        return structured && text.matches("(?s)\\s*[\\[{].*")
                ? YamlReader.argument(text, place)
                : new Value.Text(text, place);
    }

    private static Optional<Key<?>> keyAt(String path) {
        return Keys.ALL.stream().filter(key -> key.path().equals(path)).findFirst();
    }

    private static Optional<Key<?>> firstBelow(String prefix) {
        return Keys.ALL.stream().filter(key -> key.path().startsWith(prefix)).findFirst();
    }

    /** A right name in the wrong section is the likeliest slip; after that, a misspelling. */
    private static InputException unknown(Place place) {
        List<String> paths = Keys.ALL.stream()
                .flatMap(key -> withSections(key.path()))
                .distinct()
                .toList();
        List<String> sameName = paths.stream()
                .filter(path -> lastPart(path).equalsIgnoreCase(lastPart(place.key())))
                .toList();
        return place.error(
                "is not a key." + Suggestions.didYouMean(place.key(), sameName.isEmpty() ? paths : sameName));
    }

    private static Stream<String> withSections(String path) {
        return IntStream.rangeClosed(1, path.length())
                .filter(end -> end == path.length() || path.charAt(end) == '.')
                .mapToObj(end -> path.substring(0, end));
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
