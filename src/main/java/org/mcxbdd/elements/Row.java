package org.mcxbdd.elements;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.hamcrest.Matcher;
import org.hamcrest.core.IsAnything;
import org.mcxbdd.elements.Cell.Form;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.input.InputException;

/** A row of a feature's table: an element, and what it must hold or is to be sent with. */
public final class Row {
    private final Element element;
    private final Form form;
    private final List<String> values;

    private Row(Element element, Form form, List<String> values) {
        this.element = element;
        this.form = form;
        this.values = values;
    }

    /**
     * Reads the two cells, or throws an {@link InputException}.
     *
     * @param names gives the value that a name stands for, nothing for a plain value, and throws for a misspelt name
     */
    public static Row parse(String element, String cell, Function<String, Optional<String>> names) {
        Element named = Element.named(element);
        try {
            Cell parsed = Cell.parse(cell);
            return new Row(named, parsed.form(), values(named, parsed, names));
        } catch (InputException e) {
            throw new InputException(named + ": " + e.getMessage(), e);
        }
    }

    private static List<String> values(Element element, Cell cell, Function<String, Optional<String>> names) {
        if (cell.form() == Form.MATCHES) {
            return List.of(
                    pattern(unquoted(cell.argument()).orElse(cell.argument())).pattern());
        }
        if (cell.argument().isEmpty()) {
            return List.of();
        }
        boolean isList = cell.form() == Form.ONE_OF || element.count() != Count.ONE;
        return (isList ? cell.items() : List.of(cell.argument()))
                .stream()
                        .map(item -> unquoted(item).or(() -> names.apply(item)).orElse(item))
                        .toList();
    }

    private static Optional<String> unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? Optional.of(text.substring(1, text.length() - 1))
                : Optional.empty();
    }

    private static Pattern pattern(String regex) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw new InputException("\"" + regex + "\" is not a regular expression: " + e.getDescription() + ".", e);
        }
    }

    public Element element() {
        return element;
    }

    /** What the row asks for, with names replaced by their values. */
    public String expected() {
        return form == Form.IS ? Expect.describe(values) : (form.words() + " " + String.join(", ", values)).strip();
    }

    /** Whether the row only lifts the default rules on its element. */
    public boolean isAny() {
        return form == Form.ANY;
    }

    /**
     * The row as a check.
     *
     * @throws InputException if the element could never read as the row's value. The matcher itself throws one if the
     *     row's pattern runs too long, since that says nothing about the client
     */
    public Matcher<List<String>> matcher() {
        return switch (form) {
            case IS -> Expect.is(element, comparable());
            case IS_NOT -> each(comparable(), value -> Expect.isNot(element, value));
            case CONTAINS -> each(parts(), value -> Expect.contains(element, value));
            case DOES_NOT_CONTAIN -> each(parts(), value -> Expect.doesNotContain(element, value));
            case ONE_OF -> Expect.oneOf(element, comparable());
            case MATCHES -> matching(pattern(values.get(0)));
            case PRESENT -> Expect.present();
            case NOT_PRESENT -> Expect.notPresent();
            case ANY -> new IsAnything<>("any");
        };
    }

    private List<String> comparable() {
        return values.stream().map(element::comparable).toList();
    }

    /** A part of a text may be anything, but what is compared whole must be a whole value. */
    private List<String> parts() {
        return element.hasSubstrings() ? values : comparable();
    }

    private Matcher<List<String>> each(List<String> items, Function<String, Matcher<List<String>>> matcher) {
        return Expect.all(expected(), items.stream().map(matcher).toList());
    }

    private Matcher<List<String>> matching(Pattern pattern) {
        return Expect.each(
                expected(),
                value -> BoundedMatch.of(pattern, value)
                        .orElseThrow(() -> new InputException(
                                element + ": the pattern \"" + pattern + "\" takes too long on a value of "
                                        + value.length() + " characters. Write it without a repeat inside a repeat.")));
    }

    /** Puts the row into a message that is to be sent: a value, {@code present} for a flag, or {@code not present}. */
    public Draft writeTo(Draft draft) {
        boolean flag = element.meaning() == Meaning.FLAG;
        if (form == Form.PRESENT && !flag && !element.name().endsWith("\"")) {
            throw new InputException(element + ": the server needs a value to send, "
                    + element.meaning().description() + ".");
        }
        if (form == Form.IS && flag) {
            throw new InputException(element + " has no value of its own. Write \"present\" or \"not present\".");
        }
        return switch (form) {
            case IS, NOT_PRESENT -> draft.set(element, values);
            case PRESENT -> draft.set(element, "");
            default ->
                throw new InputException(
                        element + ": the server cannot send \"" + expected() + "\". Give a value, or \"not present\".");
        };
    }
}
