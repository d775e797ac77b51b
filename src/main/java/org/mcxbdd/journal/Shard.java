package org.mcxbdd.journal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.input.InputException;

/** One of {@code count} parts of a split run. The first has the index 1. */
public record Shard(int index, int count) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,4})/(\\d{1,4})");

    public Shard {
        if (index < 1 || index > count) {
            throw refusal(index + "/" + count);
        }
    }

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw refusal(text);
        }
        return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
    }

    private static InputException refusal(String text) {
        return new InputException("\"" + text + "\" is not a shard. Write I/N with I from 1 to N, such as 2/4.");
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
