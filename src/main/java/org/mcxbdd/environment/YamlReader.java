package org.mcxbdd.environment;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.mcxbdd.input.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns YAML text into values that know their place. No error quotes the text, which may hold a password. */
final class YamlReader {
    /** Aliases can make a small file endless. */
    private static final int MAX_VALUES = 20_000;

    private static final int MAX_DEPTH = 12;

    private final Place root;
    private final IntFunction<String> sourceOfLine;
    private int values;

    private YamlReader(Place root, IntFunction<String> sourceOfLine) {
        this.root = root;
        this.sourceOfLine = sourceOfLine;
    }

    /** Reads a whole file, whose name is the source of {@code root}. */
    static Value file(String text, Place root) {
        return new YamlReader(root, line -> root.source() + ":" + line).read(Typography.undo(text));
    }

    /** Reads a list or a table from the command line. */
    static Value argument(String text, Place root) {
        return new YamlReader(root, line -> root.source()).read(Typography.undo(text));
    }

    private Value read(String text) {
        LoaderOptions options = new LoaderOptions();
        try {
            Node node = new Composer(
                            new ParserImpl(new StreamReader(new StringReader(text)), options), new Resolver(), options)
                    .getSingleNode();
            return node == null ? new Value.Text("", root) : convert(node, place(node, root.key()), 0);
        } catch (MarkedYAMLException e) {
            throw syntaxError(e, text);
        } catch (ReaderException e) {
            long line = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())))
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            throw at((int) line, root.key()).error("holds a control character, so it is not YAML text.");
        } catch (YAMLException e) {
            throw root.error("is not valid YAML: " + e.getMessage());
        }
    }

    private InputException syntaxError(MarkedYAMLException e, String text) {
        Mark problem = e.getProblemMark();
        Mark context = e.getContextMark() == null ? problem : e.getContextMark();
        // A value that was left open is noticed lines later.
        boolean open = e.getContext() != null && e.getContext().matches(".*(quoted scalar|simple key)");
        int line = (open ? context : problem).getLine();
        String written = text.lines().skip(line).findFirst().orElse("");
        String cause = e.getProblem().replaceFirst("(undefined alias|undefined tag handle|is not allowed:).*", "$1");
        String advice = cause.contains("escape")
                ? "Put a value with backslashes in single quotes."
                : written.matches("\\s*\\t.*")
                        ? "Indent with spaces."
                        : "Check the indentation, and put a value that holds any of {}[]*&!@%, or \": \" in quotes.";
        return at(line + 1, root.key()).error("is not valid YAML: " + cause + ". " + advice);
    }

    private Value convert(Node node, Place place, int depth) {
        if (++values > MAX_VALUES || depth > MAX_DEPTH) {
            throw place.error("is nested too deeply, or repeats itself through an alias.");
        }
        if (!node.getTag().startsWith(Tag.PREFIX)) {
            throw place.error("starts with \"!\", which YAML takes for a tag. Put the value in quotes.");
        }
        if (node instanceof MappingNode mapping) {
            return table(mapping, place, depth);
        }
        if (node instanceof SequenceNode sequence) {
            List<Value> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, place(item, place.key() + "[" + (items.size() + 1) + "]"), depth + 1));
            }
            return new Value.Items(items, place);
        }
        return new Value.Text(node.getTag().equals(Tag.NULL) ? "" : ((ScalarNode) node).getValue(), place);
    }

    private Value table(MappingNode mapping, Place place, int depth) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Place line = place(tuple.getKeyNode(), place.key());
            if (!(tuple.getKeyNode() instanceof ScalarNode name)) {
                throw line.error("has a key that is not a word. Put a value that starts with a brace in quotes.");
            }
            Value value = convert(tuple.getValueNode(), line.below(name.getValue()), depth + 1);
            Value earlier = fields.put(name.getValue(), value);
            if (earlier != null) {
                throw value.place()
                        .error("is given twice, first at " + earlier.place().source() + ".");
            }
        }
        return new Value.Table(fields, place);
    }

    private Place place(Node node, String key) {
        return at(node.getStartMark().getLine() + 1, key);
    }

    private Place at(int line, String key) {
        return new Place(sourceOfLine.apply(line), key, root.directory());
    }
}
