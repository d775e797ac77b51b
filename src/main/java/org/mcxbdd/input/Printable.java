package org.mcxbdd.input;

import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Makes any text safe to show. Control and direction characters, and those that XML forbids, become visible escapes,
 * so they can neither steer a terminal nor hide what stands beside them.
 */
public final class Printable {
    private Printable() {}

    /** The text on one line. */
    public static String of(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) >= ' ' && text.charAt(at) <= '~') {
            at++;
        }
        if (at == text.length()) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(character -> shown.append(shown(character)));
        return shown.toString();
    }

    /** The text with its line ends kept, as LF. */
    public static String lines(String text) {
        return text.lines().map(Printable::of).collect(Collectors.joining("\n"));
    }

    /** The text on one line, cut to at most {@code limit} characters with an ellipsis. */
    public static String cut(String text, int limit) {
        String shown = of(text);
        return shown.codePointCount(0, shown.length()) <= limit
                ? shown
                : shown.substring(0, shown.offsetByCodePoints(0, limit - 1)) + "…";
    }

    private static String shown(int character) {
        return switch (character) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default ->
                isHidden(character) ? String.format(Locale.ROOT, "\\u%04x", character) : Character.toString(character);
        };
    }

    private static boolean isHidden(int character) {
        int type = Character.getType(character);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR
                || character == 0xfffe
                || character == 0xffff;
    }
}
