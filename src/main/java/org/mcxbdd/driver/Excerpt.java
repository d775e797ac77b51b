package org.mcxbdd.driver;

import org.mcxbdd.input.Printable;

/** Text from another program, made fit for one line of a message or a terminal. */
final class Excerpt {
    private static final int MOST = 400;

    private Excerpt() {}

    /** The start of the text, in quotes. */
    static String of(String text) {
        String trimmed = text.strip();
        if (trimmed.isEmpty()) {
            return "empty";
        }
        return "\"" + Printable.of(trimmed.length() > MOST ? trimmed.substring(0, MOST) + "..." : trimmed) + "\"";
    }
}
