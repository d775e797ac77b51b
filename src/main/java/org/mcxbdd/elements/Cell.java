package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.input.InputException;

/**
 * The value column of a table, split into its form and what follows the form's words.
 *
 * @param argument as written, with its quotes
 */
record Cell(Form form, String argument) {
    enum Form {
        IS,
        IS_NOT,
        CONTAINS,
        DOES_NOT_CONTAIN,
        MATCHES,
        ONE_OF,
        PRESENT,
        NOT_PRESENT,
        ANY;

        String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static final Map<String, Form> ALONE = Map.of(
            "present", Form.PRESENT,
            "is present", Form.PRESENT,
            "not present", Form.NOT_PRESENT,
            "is not present", Form.NOT_PRESENT,
            "any", Form.ANY);

    /** A longer form comes before one that it starts with. */
    private static final List<Form> WITH_ARGUMENT =
            List.of(Form.IS_NOT, Form.IS, Form.CONTAINS, Form.DOES_NOT_CONTAIN, Form.MATCHES, Form.ONE_OF);

    private static final Set<String> MEANT_AS_ABSENT = Set.of("absent", "missing", "omitted");
    private static final Map<String, Form> SLIPS = Map.of(
            "not ", Form.IS_NOT,
            "contain ", Form.CONTAINS,
            "match ", Form.MATCHES,
            "oneof ", Form.ONE_OF,
            "one of ", Form.ONE_OF,
            "any of ", Form.ONE_OF);

    static Cell parse(String text) {
        String cell = text.strip();
        String words = String.join(" ", cell.toLowerCase(Locale.ROOT).split("\\s+", -1));
        Form alone = ALONE.get(words);
        if (alone != null) {
            return new Cell(alone, "");
        }
        for (Form form : WITH_ARGUMENT) {
            if (words.equals(form.words()) || words.startsWith(form.words() + " ")) {
                String[] pieces = cell.split("\\s+", form.words().split(" ", -1).length + 1);
                return new Cell(form, words.equals(form.words()) ? "" : pieces[pieces.length - 1]).checked(cell);
            }
        }
        return new Cell(Form.IS, cell).checked(cell);
    }

    /** A slip in a form's words would otherwise be taken as a value. */
    private Cell checked(String cell) {
        if (argument.isEmpty()) {
            throw new InputException("A value is missing" + (cell.isEmpty() ? "" : " after \"" + cell + "\"")
                    + ". For an empty one, write \"\".");
        }
        if (form == Form.IS || form == Form.IS_NOT) {
            String value = argument.toLowerCase(Locale.ROOT);
            LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
            if (MEANT_AS_ABSENT.contains(value) || distance.apply(value, "not present") <= 2) {
                throw slip(cell, form == Form.IS ? Form.NOT_PRESENT : Form.PRESENT);
            }
            if (distance.apply(value, "present") <= 1) {
                throw slip(cell, form == Form.IS ? Form.PRESENT : Form.NOT_PRESENT);
            }
            SLIPS.forEach((start, meant) -> {
                if (value.startsWith(start)) {
                    throw slip(cell, form == Form.IS ? meant : Form.DOES_NOT_CONTAIN);
                }
            });
        }
        return this;
    }

    private InputException slip(String cell, Form meant) {
        return new InputException("\"" + cell + "\" is not a form of value. Did you mean \"" + meant.words()
                + "\"? For the text itself, put it in quotes.");
    }

    /** The argument cut at each comma that is outside quotes and angle brackets. */
    List<String> items() {
        List<String> items = new ArrayList<>(HeaderValue.split(argument, ','));
        if (items.contains("")) {
            throw new InputException("The list \"" + argument + "\" has an empty item.");
        }
        return items;
    }
}
