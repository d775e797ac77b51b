package org.mcxbdd.elements;

/**
 * What an element reads as when it is there but has no sound value: misplaced, wrongly wrapped, encrypted, or in a
 * document that cannot be parsed. A flaw is neither a value nor an absence, so it fails every matcher.
 */
public final class Flaw {
    private static final String START = "(invalid: ";

    private Flaw() {}

    static String of(String why) {
        return START + why + ")";
    }

    public static boolean is(String value) {
        return value.startsWith(START);
    }
}
