package org.mcxbdd.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.hamcrest.TypeSafeMatcher;
import org.hamcrest.core.IsAnything;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.elements.Flaw;

/**
 * What an element must hold.
 *
 * @param text in general words, for the list of rules
 */
record Expectation(String text, BiFunction<Facts, Element, Due> due) {
    /**
     * The expectation for one message.
     *
     * @param doubt why the matcher checks less than the rule asks, so that a match proves nothing
     * @param optional whether the element's absence meets the rule beyond doubt
     */
    record Due(Matcher<List<String>> matcher, Optional<String> doubt, boolean optional) {
        static Due of(Matcher<List<String>> matcher) {
            return new Due(matcher, Optional.empty(), false);
        }

        /** The element must be there, but what it must hold is not known. */
        static Due anyValue(String text, String why) {
            return new Due(Expect.each(text, value -> !value.isEmpty()), Optional.of(why), false);
        }

        static Due anything(String text, String why) {
            return new Due(new IsAnything<>(text), Optional.of(why), false);
        }

        /** A test of all the values together. */
        static Due that(String text, Predicate<List<String>> test) {
            return of(new TypeSafeMatcher<>(List.class) {
                @Override
                public void describeTo(Description description) {
                    description.appendText(text);
                }

                @Override
                protected boolean matchesSafely(List<String> values) {
                    return values.stream().noneMatch(Flaw::is) && test.test(values);
                }
            });
        }
    }

    static Expectation of(Matcher<List<String>> matcher) {
        Due always = Due.of(matcher);
        return new Expectation(StringDescription.toString(matcher), (facts, element) -> always);
    }
}
