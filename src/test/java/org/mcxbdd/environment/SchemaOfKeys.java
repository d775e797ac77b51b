package org.mcxbdd.environment;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcxbdd.driver.Action;
import org.mcxbdd.driver.Question;

/** Writes the table of keys as a JSON Schema. It is for editors: the loader checks more. */
final class SchemaOfKeys {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern RANGE = Pattern.compile("a (whole )?number from (\\d+) to (\\d+).*");
    private static final String VARIABLE = "{'$ref':'#/definitions/variable'}";
    private static final String TEXT = "{'$ref':'#/definitions/text'}";
    private static final String PROGRAM = "{'type':'array','minItems':1,'items':" + TEXT + "}";

    private SchemaOfKeys() {}

    static String text() {
        ObjectNode schema = json("{'$schema':'http://json-schema.org/draft-07/schema#','title':'mcx-bdd environment'}");
        schema.setAll(section());
        Keys.ALL.forEach(key -> add(schema, key));
        schema.putObject("definitions")
                .<ObjectNode>set("text", json("{'type':['string','number','boolean']}"))
                .<ObjectNode>set("variable", json("{'type':'string','pattern':'[$][{]'}"))
                .<ObjectNode>set(
                        "flag",
                        anyOf(
                                "{'type':'boolean'}",
                                "{'enum':[0,1]}",
                                words(List.of("true", "false", "yes", "no", "on", "off")),
                                VARIABLE))
                .<ObjectNode>set("time", anyOf(pattern("^" + Types.TIME + "$"), VARIABLE))
                .set(
                        "entry",
                        anyOf(
                                "{'type':['string','array','null'],'items':" + TEXT + "}",
                                "{'type':'object','required':['run'],'additionalProperties':false,'properties':{'run':"
                                        + PROGRAM + ",'background':{'$ref':'#/definitions/flag'}}}"));
        return print(schema, "") + "\n";
    }

    private static void add(ObjectNode schema, Key<?> key) {
        ObjectNode parent = schema;
        String[] parts = key.path().split("\\.");
        for (int part = 0; part < parts.length - 1; part++) {
            parent.withObjectProperty("properties").putIfAbsent(parts[part], section());
            parent = (ObjectNode) parent.get("properties").get(parts[part]);
        }
        String fallback = key.fallback().map(text -> " Default: " + text).orElse("");
        ObjectNode property = JSON.createObjectNode().put("description", key.meaning() + "." + fallback);
        ObjectNode values = values(key);
        // Draft 7 ignores what stands beside a reference.
        property.setAll(values.has("$ref") ? json("{'allOf':[" + values + "]}") : values);
        parent.withObjectProperty("properties").set(key.name(), property);
    }

    private static ObjectNode values(Key<?> key) {
        Type<?> type = key.type();
        Matcher range = RANGE.matcher(type.wanted());
        if (!type.choices().isEmpty()) {
            return choice(type.choices());
        } else if (range.matches()) {
            String number = "{'type':'%s','minimum':%s,'maximum':%s}"
                    .formatted(range.group(1) == null ? "number" : "integer", range.group(2), range.group(3));
            return anyOf(number, pattern("^[0-9.]+$"), VARIABLE);
        } else if (type.equals(Types.FLAG) || type.equals(Types.DURATION)) {
            return json("{'$ref':'#/definitions/" + (type.equals(Types.FLAG) ? "flag" : "time") + "'}");
        } else if (Set.of(Type.Shape.SCALAR, Type.Shape.SECRET).contains(type.shape())) {
            return json(TEXT);
        }
        return structure(key);
    }

    private static ObjectNode structure(Key<?> key) {
        if (key.equals(Keys.SERVICES)) {
            ObjectNode service = choice(Types.choice(Service.class).choices());
            return json("{'type':['array','string'],'minItems':1,'items':" + service + "}");
        } else if (key.equals(Keys.WAIVERS)) {
            return json("{'type':['array','null'],'items':{'type':'object','required':['rule','reason'],"
                    + "'additionalProperties':false,'properties':{'rule':" + TEXT + ",'reason':" + TEXT + "}}}");
        } else if (key.equals(Keys.ACTIONS)) {
            return entries(Stream.of(Action.values()).map(Action::id));
        } else if (key.equals(Keys.QUESTIONS)) {
            return entries(Stream.of(Question.values()).map(Question::id));
        }
        return json(
                key.equals(Keys.PROGRAM) ? PROGRAM : "{'type':['object','null'],'additionalProperties':" + TEXT + "}");
    }

    private static ObjectNode entries(Stream<String> names) {
        ObjectNode table = section();
        Stream.concat(names, Stream.of(DriverSettings.Entries.OTHER))
                .forEach(name ->
                        table.withObjectProperty("properties").set(name, json("{'$ref':'#/definitions/entry'}")));
        return table;
    }

    /** The list is what an editor offers; the pattern lets the words pass in any case. */
    private static ObjectNode choice(List<String> words) {
        return anyOf("{'enum':" + JSON.valueToTree(words) + "}", words(words), VARIABLE);
    }

    private static String words(List<String> words) {
        return pattern(Pattern.compile("[a-z]")
                .matcher("^(" + String.join("|", words) + ")$")
                .replaceAll(letter -> "[" + letter.group() + letter.group().toUpperCase(Locale.ROOT) + "]"));
    }

    private static String pattern(String regex) {
        return json("{'type':'string'}").put("pattern", regex).toString();
    }

    private static ObjectNode anyOf(String... schemas) {
        ArrayNode choices = JSON.createArrayNode();
        Stream.of(schemas).map(SchemaOfKeys::json).forEach(choices::add);
        return JSON.createObjectNode().set("anyOf", choices);
    }

    private static ObjectNode section() {
        return json("{'type':['object','null'],'additionalProperties':false,'properties':{}}");
    }

    private static ObjectNode json(String withSingleQuotes) {
        try {
            return (ObjectNode) JSON.readTree(withSingleQuotes.replace('\'', '"'));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(withSingleQuotes, e);
        }
    }

    /** One line a key. */
    private static String print(JsonNode node, String indent) {
        return node.properties().stream()
                .map(field -> {
                    boolean opens = Set.of("properties", "definitions").contains(field.getKey())
                            || field.getValue().has("properties");
                    return indent + "  \"" + field.getKey() + "\": "
                            + (opens ? print(field.getValue(), indent + "  ") : field.getValue());
                })
                .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    }
}
