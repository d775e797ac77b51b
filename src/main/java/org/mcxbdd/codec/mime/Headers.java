package org.mcxbdd.codec.mime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;

/** An ordered list of header fields that keeps repeats. Names compare without case. */
public final class Headers {
    public static final Headers NONE = new Headers(List.of());

    private static final Pattern LINE_BREAKS = Pattern.compile("[\\r\\n]+");

    /** An array, since a message's fields are searched dozens of times. */
    private final Header[] fields;

    public Headers(List<Header> fields) {
        this.fields = fields.toArray(new Header[fields.size()]);
    }

    /** Reads a header block without its closing blank line, and adds what is wrong with it to {@code faults}. */
    public static Headers parse(String block, List<Fault> faults) {
        List<Header> fields = new ArrayList<>();
        if (block.startsWith(" ") || block.startsWith("\t")) {
            faults.add(new Fault(Fault.Kind.SYNTAX, "headers", "the first field starts with white space"));
        }
        int count = 0;
        for (String line : unfold(block)) {
            if (++count > Limits.HEADERS) {
                faults.add(new Fault(Fault.Kind.LIMIT, "headers", "more than " + Limits.HEADERS + " header fields"));
                break;
            }
            int colon = line.indexOf(':');
            String name = colon < 0 ? "" : line.substring(0, colon).stripTrailing();
            if (HeaderValue.isToken(name)) {
                fields.add(new Header(name, stripped(line, colon + 1, line.length())));
            } else {
                faults.add(new Fault(Fault.Kind.SYNTAX, "headers", "this line is not a header field: " + line));
            }
        }
        return new Headers(fields);
    }

    private static List<String> unfold(String block) {
        List<String> lines = new ArrayList<>();
        StringBuilder folded = new StringBuilder();
        int start = 0;
        while (start < block.length()) {
            int end = block.indexOf('\n', start);
            end = end < 0 ? block.length() : end;
            String line = stripped(block, start, end);
            start = end + 1;
            if (block.startsWith(" ", start) || block.startsWith("\t", start)) {
                folded.append(line).append(line.isEmpty() ? "" : " ");
            } else if (!folded.isEmpty()) {
                lines.add(folded.append(line).toString().stripTrailing());
                folded.setLength(0);
            } else if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** As {@code substring} and then {@code strip}, with one copy. */
    private static String stripped(String text, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public List<Header> fields() {
        return Collections.unmodifiableList(Arrays.asList(fields));
    }

    public boolean has(String name) {
        return first(name).isPresent();
    }

    /** The whole value of the first field of this name. */
    public Optional<String> first(String name) {
        for (Header field : fields) {
            if (field.is(name)) {
                return Optional.of(field.value());
            }
        }
        return Optional.empty();
    }

    /** The whole value of each field of this name. */
    public List<String> all(String name) {
        List<String> values = new ArrayList<>(2);
        for (Header field : fields) {
            if (field.is(name)) {
                values.add(field.value());
            }
        }
        return values;
    }

    /** The items of a list header, the same whether they are joined by commas or stand on lines of their own. */
    public List<HeaderValue> items(String name) {
        List<HeaderValue> items = new ArrayList<>(2);
        for (Header field : fields) {
            if (field.is(name)) {
                items.addAll(field.items());
            }
        }
        return items;
    }

    public Optional<HeaderValue> item(String name) {
        for (Header field : fields) {
            if (field.is(name) && !field.items().isEmpty()) {
                return Optional.of(field.items().get(0));
            }
        }
        return Optional.empty();
    }

    /** The same fields, each under the name that the function gives for its own. */
    public Headers renamed(UnaryOperator<String> naming) {
        List<Header> changed = new ArrayList<>(fields.length);
        for (Header field : fields) {
            String name = naming.apply(field.name());
            changed.add(name.equals(field.name()) ? field : new Header(name, field.value()));
        }
        return new Headers(changed);
    }

    /** The fields whose name starts so. */
    Headers startingWith(String start) {
        List<Header> found = new ArrayList<>(2);
        for (Header field : fields) {
            if (field.name().regionMatches(true, 0, start, 0, start.length())) {
                found.add(field);
            }
        }
        return new Headers(found);
    }

    /** Each field of this name. */
    public List<Header> fields(String name) {
        List<Header> found = new ArrayList<>(1);
        for (Header field : fields) {
            if (field.is(name)) {
                found.add(field);
            }
        }
        return found;
    }

    /** Adds a field at the end. Line breaks become spaces, so that no value can start another field. */
    public Headers plus(String name, String value) {
        List<Header> more = new ArrayList<>(fields());
        more.add(field(name, value));
        return new Headers(more);
    }

    public Headers with(String name, String value) {
        return with(name, List.of(value));
    }

    /** Replaces the fields of this name, in the place of the first, by one field a value. */
    public Headers with(String name, List<String> values) {
        List<Header> changed = new ArrayList<>();
        int place = -1;
        for (Header field : fields) {
            if (!field.is(name)) {
                changed.add(field);
            } else if (place < 0) {
                place = changed.size();
            }
        }
        changed.addAll(
                place < 0 ? changed.size() : place,
                values.stream().map(value -> field(name, value)).toList());
        return new Headers(changed);
    }

    public Headers without(String name) {
        return with(name, List.of());
    }

    /** Each field on a line that ends in CRLF. */
    public String encode() {
        StringBuilder text = new StringBuilder();
        for (Header field : fields) {
            text.append(field.name()).append(": ").append(field.value()).append("\r\n");
        }
        return text.toString();
    }

    private static Header field(String name, String value) {
        return new Header(name, oneLine(value));
    }

    public static String oneLine(String text) {
        return text.indexOf('\r') < 0 && text.indexOf('\n') < 0
                ? text
                : LINE_BREAKS.matcher(text).replaceAll(" ");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Headers that && Arrays.equals(fields, that.fields);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fields);
    }

    @Override
    public String toString() {
        return Arrays.toString(fields);
    }
}
