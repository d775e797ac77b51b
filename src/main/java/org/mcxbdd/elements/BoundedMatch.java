package org.mcxbdd.elements;

import java.util.Optional;
import java.util.regex.Pattern;

/** Matches a pattern against a client's text with a bound on the work, counted in steps so that load changes nothing. */
final class BoundedMatch implements CharSequence {
    private static final int MAX_STEPS = 10_000_000;

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final String text;
    private int steps;

    private BoundedMatch(String text) {
        this.text = text;
    }

    /** Whether the whole text matches; empty when that could not be found out within the bound. */
    static Optional<Boolean> of(Pattern pattern, String text) {
        try {
            return Optional.of(pattern.matcher(new BoundedMatch(text)).matches());
        } catch (Exhausted | StackOverflowError tooCostly) {
            return Optional.empty();
        }
    }

    @Override
    public char charAt(int index) {
        if (++steps > MAX_STEPS) {
            throw new Exhausted();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
