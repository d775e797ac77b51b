package org.mcxbdd.driver;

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
        return "\"" + printable(trimmed.length() > MOST ? trimmed.substring(0, MOST) + "..." : trimmed) + "\"";
    }

    /** The whole text, with each control or formatting character written as an escape. */
    static String printable(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                plain.append(c == '\n' ? "\\n" : c == '\t' ? " " : "\\x{" + Integer.toHexString(c) + "}");
            } else {
                plain.appendCodePoint(c);
            }
        });
        return plain.toString();
    }
}
