package org.mcxbdd.elements;

import org.apache.commons.lang3.StringUtils;

/**
 * What an element reads as when it is there but has no sound value: misplaced, wrongly wrapped, encrypted, or in a
 * document that cannot be parsed. A flaw is neither a value nor an absence, so it fails every matcher.
 */
public final class Flaw {
    private static final String START = "(invalid: ";
    private static final int LONGEST = 300;

    private Flaw() {}

    static String of(String why) {
        return START + StringUtils.abbreviate(why, LONGEST) + ")";
    }

    public static boolean is(String value) {
        return value.startsWith(START);
    }
}
