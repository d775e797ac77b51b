package org.mcxbdd.environment;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mcxbdd.environment.DriverSettings.Entry;
import org.mcxbdd.environment.DriverSettings.Entry.Form;
import org.mcxbdd.environment.Type.Shape;

/** The types of the keys that take a list or a table. */
final class Structures {
    private static final Type<Service> SERVICE = Types.choice(Service.class);

    /** The HTTP client sets these itself. */
    private static final Set<String> OWN_HEADERS =
            Set.of("connection", "content-length", "content-type", "expect", "host", "upgrade");

    static final Type<Set<Service>> SERVICES =
            Type.of(Shape.LIST, "a list of " + SERVICE.wanted(), Structures::services);
    static final Type<List<Waiver>> WAIVERS = Type.of(
            Shape.LIST,
            "a list of {rule, reason}",
            value -> value.asItems("[{rule: \"5.5.2.11-1/Accept\", reason: \"Fixed in 4.3\"}]").stream()
                    .map(Structures::waiver)
                    .toList());
    static final Type<Entry> PROGRAM = Type.of(Shape.LIST, "a list: a program and its arguments", Structures::program);
    static final Type<Map<String, Entry>> ENTRIES = table("an entry for each name", (name, value) -> entry(value));
    static final Type<Map<String, String>> SETTINGS = table("text for each name", (name, value) -> value.asText());
    static final Type<Map<String, String>> HEADERS = table("text for each header name", Structures::header);

    private Structures() {}

    private static <T> Type<Map<String, T>> table(String wanted, BiFunction<String, Value, T> reader) {
        return Type.of(Shape.TABLE, wanted, value -> {
            Map<String, T> table = new LinkedHashMap<>();
            value.asFields("name: value").forEach((name, field) -> table.put(name, reader.apply(name, field)));
            return Collections.unmodifiableMap(table);
        });
    }

    /** A list, or one text with commas, as {@code --set} and a variable give it. */
    private static Set<Service> services(Value value) {
        List<? extends Value> names = value instanceof Value.Text text
                ? Stream.of(text.text().split(",", -1))
                        .map(name -> new Value.Text(name, value.place()))
                        .toList()
                : value.asItems("[mcptt, mcdata]");
        Set<Service> services = EnumSet.noneOf(Service.class);
        names.forEach(name -> services.add(SERVICE.read(name)));
        if (services.isEmpty()) {
            throw value.place().error("must name at least one of " + SERVICE.wanted() + ".");
        }
        return Collections.unmodifiableSet(services);
    }

    private static Waiver waiver(Value value) {
        Map<String, Value> fields = value.asRecord(List.of("rule", "reason"));
        Value rule = fields.get("rule");
        Value reason = fields.get("reason");
        if (rule == null || reason == null || Types.PROSE.read(reason).isEmpty()) {
            throw value.place().error("needs both a rule and a reason.");
        }
        return new Waiver(Types.TEXT.read(rule), Types.PROSE.read(reason));
    }

    private static Entry entry(Value value) {
        if (value instanceof Value.Text) {
            List<String> line = value.isEmpty() ? List.of() : List.of(Types.TEXT.read(value));
            return new Entry(line, Form.LINE, value.place().toString());
        }
        if (value instanceof Value.Items) {
            return new Entry(words(value), Form.PROGRAM, value.place().toString());
        }
        Map<String, Value> fields = value.asRecord(List.of("run", "background"));
        Value run = fields.get("run");
        Value background = fields.get("background");
        if (run == null) {
            throw value.place().error("needs \"run\": the program and its arguments.");
        }
        Form form = background != null && Types.FLAG.read(background) ? Form.BACKGROUND : Form.PROGRAM;
        return new Entry(program(run).words(), form, value.place().toString());
    }

    private static Entry program(Value value) {
        List<String> words = words(value);
        if (words.isEmpty()) {
            throw value.place().error("names no program.");
        }
        return new Entry(words, Form.PROGRAM, value.place().toString());
    }

    private static List<String> words(Value value) {
        List<String> words = value.asItems("[program, argument]; no shell splits a line into words").stream()
                .map(Value::asText)
                .toList();
        if (!words.isEmpty() && words.get(0).isBlank()) {
            throw value.place().error("names no program.");
        }
        return words;
    }

    private static String header(String name, Value value) {
        if (!name.matches("[\\w!#$%&'*+.^`|~-]+") || OWN_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
            throw value.place().error("is not a header that can be set.");
        }
        String text = Types.TEXT.read(value);
        if (!text.matches("\\p{ASCII}*")) {
            throw value.place().error("must be ASCII text.");
        }
        return text;
    }
}
