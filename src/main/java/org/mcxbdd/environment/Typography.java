package org.mcxbdd.environment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what a word processor or a web page does to YAML: no-break spaces, dashes as list marks, and curly quotes
 * around a value. Curly quotes inside a value are part of it, and stay.
 */
final class Typography {
    private static final String AFTER_VALUE = "(?=[ \\t]*(?:$|[,:\\]}#]))";
    private static final Pattern QUOTED = Pattern.compile(
            String.join(
                    "|",
                    "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"" + AFTER_VALUE,
                    "[“”„](?<twice>.*?)[“”\"]" + AFTER_VALUE,
                    "[‘’‚](?<once>.*?)[‘’']" + AFTER_VALUE,
                    "\"(?<mixed>.*?)[“”]" + AFTER_VALUE,
                    "\"(?:[^\"\\\\]++|\\\\[\\s\\S])*+\"",
                    "(?:'[^']*+')++"),
            Pattern.MULTILINE);

    private final String text;
    private final Matcher quoted;
    private final StringBuilder plain = new StringBuilder();
    private boolean valueMayStart = true;
    private int brackets;

    private Typography(String text) {
        this.text = text;
        this.quoted = QUOTED.matcher(text);
    }

    static String undo(String text) {
        Typography scan =
                new Typography(text.replaceAll("[\\u00A0\\u2007\\u202F]", " ").replaceAll("[\\u200B\\uFEFF]", ""));
        int at = 0;
        while (at < scan.text.length()) {
            at = scan.copyFrom(at);
        }
        return scan.plain.toString();
    }

    /** Copies a comment, a quoted value or one character, and returns where the next one starts. */
    private int copyFrom(int at) {
        char c = text.charAt(at);
        if (c == '#' && isBlank(at - 1)) {
            int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
            plain.append(text, at, end);
            return end;
        }
        if (valueMayStart && quoted.region(at, text.length()).lookingAt()) {
            plain.append(straightened());
            valueMayStart = false;
            return quoted.end();
        }
        boolean listMark = valueMayStart && (c == '-' || c == '–') && isBlank(at + 1);
        boolean opens = valueMayStart && (c == '[' || c == '{');
        if (opens) {
            brackets++;
        } else if (brackets > 0 && (c == ']' || c == '}')) {
            brackets--;
        }
        if (c != ' ' && c != '\t') {
            valueMayStart =
                    c == '\n' || listMark || opens || (c == ':' && isBlank(at + 1)) || (c == ',' && brackets > 0);
        }
        plain.append(listMark ? '-' : c);
        return at + 1;
    }

    private String straightened() {
        if (quoted.group("once") != null) {
            return "'" + quoted.group("once").replace("'", "''") + "'";
        }
        String inside = quoted.group("twice") != null ? quoted.group("twice") : quoted.group("mixed");
        return inside == null ? quoted.group() : "\"" + inside + "\"";
    }

    private boolean isBlank(int at) {
        return at < 0 || at >= text.length() || Character.isWhitespace(text.charAt(at));
    }
}
