package org.mcxbdd.rules;

import java.util.function.Predicate;

/** When a rule applies, with the words that the list of rules prints for it. */
record Condition(String text, Predicate<Facts> test) {
    static final Condition ALWAYS = new Condition("", facts -> true);

    boolean holds(Facts facts) {
        return test.test(facts);
    }

    Condition and(Condition other) {
        if (equals(ALWAYS) || other.equals(ALWAYS)) {
            return equals(ALWAYS) ? other : this;
        }
        if (text.isEmpty() || other.text.isEmpty()) {
            return new Condition(text + other.text, test.and(other.test));
        }
        return new Condition(text + "; " + other.text, test.and(other.test));
    }

    Condition or(Condition other) {
        return new Condition(text + " or " + other.text, test.or(other.test));
    }

    Condition unless(Condition other) {
        return and(other.negated("not " + other.text));
    }

    Condition negated(String words) {
        return new Condition(words, test.negate());
    }
}
