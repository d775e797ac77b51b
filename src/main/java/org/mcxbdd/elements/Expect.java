package org.mcxbdd.elements;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.hamcrest.TypeSafeMatcher;
import org.mcxbdd.elements.Element.Count;

/** The plain matchers on what {@link View#read} gives. None of them holds where there is a {@link Flaw}. */
public final class Expect {
    private static final class Plain extends TypeSafeMatcher<List<String>> {
        /** Few are ever put into words, so that is left until one is. */
        private final Supplier<String> expected;

        private final Predicate<List<String>> holds;

        Plain(Supplier<String> expected, Predicate<List<String>> holds) {
            super(List.class);
            this.expected = expected;
            this.holds = holds;
        }

        @Override
        protected boolean matchesSafely(List<String> values) {
            for (String value : values) {
                if (Flaw.is(value)) {
                    return false;
                }
            }
            return holds.test(values);
        }

        @Override
        public void describeTo(Description description) {
            description.appendText(expected.get());
        }

        @Override
        protected void describeMismatchSafely(List<String> values, Description description) {
            description.appendText(describe(values));
        }
    }

    private Expect() {}

    /** The values as a report shows them. */
    public static String describe(List<String> values) {
        if (values.isEmpty()) {
            return "not present";
        }
        if (values.size() == 1) {
            return describe(values.get(0));
        }
        return values.stream().map(Expect::describe).collect(Collectors.joining(", "));
    }

    private static String describe(String value) {
        return value.isEmpty() ? "present, with no value" : value;
    }

    public static Matcher<List<String>> present() {
        return new Plain(() -> "present", values -> !values.isEmpty());
    }

    public static Matcher<List<String>> notPresent() {
        return new Plain(() -> "not present", List::isEmpty);
    }

    public static Matcher<List<String>> is(Element element, String... expected) {
        return is(element, List.of(expected));
    }

    /** Each of these values is there, and no other. The order counts only where it has a meaning, as in a Route. */
    public static Matcher<List<String>> is(Element element, List<String> expected) {
        return new Plain(() -> describe(expected), values -> {
            if (element.count() == Count.SEQUENCE) {
                return values.size() == expected.size()
                        && IntStream.range(0, values.size())
                                .allMatch(i -> element.same(values.get(i), expected.get(i)));
            }
            return allIn(element, values, expected) && allIn(element, expected, values);
        });
    }

    /** The element is there, and never with this value. */
    public static Matcher<List<String>> isNot(Element element, String unwanted) {
        return each("present, and not " + unwanted, value -> !element.same(value, unwanted));
    }

    /** In a single text, token or URI, this text occurs. In a list or anything else, one value is this one. */
    public static Matcher<List<String>> contains(Element element, String wanted) {
        return new Plain(() -> "contains " + wanted, values -> holds(element, values, wanted));
    }

    /** The opposite of {@link #contains}, so it holds where the element is absent. */
    public static Matcher<List<String>> doesNotContain(Element element, String unwanted) {
        return new Plain(() -> "does not contain " + unwanted, values -> !holds(element, values, unwanted));
    }

    public static Matcher<List<String>> oneOf(Element element, List<String> allowed) {
        return each(() -> "one of " + String.join(", ", allowed), value -> isIn(element, value, allowed));
    }

    /** Each value as a whole. A value on which the pattern would run too long does not match. */
    public static Matcher<List<String>> matches(Pattern pattern) {
        return each(
                "matches " + pattern, value -> BoundedMatch.of(pattern, value).orElse(false));
    }

    /** The element is there, and each of its values passes the test. */
    public static Matcher<List<String>> each(String expected, Predicate<String> test) {
        return each(() -> expected, test);
    }

    private static Matcher<List<String>> each(Supplier<String> expected, Predicate<String> test) {
        return new Plain(expected, values -> {
            for (String value : values) {
                if (!test.test(value)) {
                    return false;
                }
            }
            return !values.isEmpty();
        });
    }

    /** The element is absent, or else the matcher holds. */
    public static Matcher<List<String>> optional(Matcher<List<String>> matcher) {
        return new Plain(
                () -> StringDescription.toString(matcher) + ", if present",
                values -> values.isEmpty() || matcher.matches(values));
    }

    /** All of the matchers hold. */
    static Matcher<List<String>> all(String expected, List<Matcher<List<String>>> matchers) {
        return new Plain(() -> expected, values -> matchers.stream().allMatch(matcher -> matcher.matches(values)));
    }

    private static boolean holds(Element element, List<String> values, String part) {
        if (isIn(element, part, values)) {
            return true;
        }
        boolean exact = element.meaning() == Meaning.TEXT || element.meaning() == Meaning.URI;
        String lower = part.toLowerCase(Locale.ROOT);
        return element.hasSubstrings()
                && values.stream()
                        .anyMatch(value -> exact
                                ? value.contains(part)
                                : value.toLowerCase(Locale.ROOT).contains(lower));
    }

    private static boolean allIn(Element element, List<String> some, List<String> others) {
        for (String value : some) {
            if (!isIn(element, value, others)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isIn(Element element, String value, List<String> others) {
        for (String other : others) {
            if (element.same(value, other)) {
                return true;
            }
        }
        return false;
    }
}
