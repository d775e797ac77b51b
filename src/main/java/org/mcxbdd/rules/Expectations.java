package org.mcxbdd.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hamcrest.Matcher;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Expect;

/** The words of the tables' middle column. */
final class Expectations {
    private Expectations() {}

    static Expectation isPresent() {
        return Expectation.of(Expect.present());
    }

    static Expectation isAbsent() {
        return Expectation.of(Expect.notPresent());
    }

    static Expectation hasValue() {
        return each("any value", value -> !value.isEmpty());
    }

    static Expectation each(String text, Predicate<String> test) {
        return Expectation.of(Expect.each(text, test));
    }

    static Expectation matches(String text, String regex) {
        return each(text, Pattern.compile(regex).asMatchPredicate());
    }

    static Expectation isBetween(long lowest, long highest) {
        return each(
                lowest + " to " + highest,
                value -> SipMessage.unsigned(value)
                        .filter(number -> number >= lowest && number <= highest)
                        .isPresent());
    }

    /** Any one of these. */
    static Expectation is(String... values) {
        return is(Value.fixed(values));
    }

    /** The value, or any one of several. Where it is not known, only its absence is a finding. */
    static Expectation is(Value value) {
        return against(
                value,
                "",
                (element, allowed) ->
                        allowed.size() == 1 ? Expect.is(element, allowed) : Expect.oneOf(element, allowed));
    }

    /** As {@link #is(Value)}, for what a run would have seen: there, nothing to compare with is a finding. */
    static Expectation isSeen(Value value) {
        Expectation plain = is(value);
        Expectation.Due impossible = Expectation.Due.that(value.text() + ", but " + value.whyUnknown(), any -> false);
        return new Expectation(
                plain.text(),
                (facts, element) -> facts.memory().live() && value.in(facts).isEmpty()
                        ? impossible
                        : plain.due().apply(facts, element));
    }

    /** All the values and no others. With none, the element must be absent. */
    static Expectation isExactly(Value value) {
        return new Expectation(
                value.text(),
                (facts, element) -> value.in(facts)
                        .map(all -> Expectation.Due.of(Expect.is(element, all)))
                        .orElseGet(() -> Expectation.Due.anything(value.text(), value.whyUnknown())));
    }

    static Expectation lists(String item) {
        return lists(Value.fixed(item));
    }

    /** One item of a list is the value, or any one of several. */
    static Expectation lists(Value value) {
        return against(
                value,
                "contains ",
                (element, wanted) -> wanted.size() == 1
                        ? Expect.contains(element, wanted.get(0))
                        : Expectation.Due.that(
                                        "contains one of " + String.join(", ", wanted),
                                        values -> wanted.stream()
                                                .anyMatch(one -> Expect.contains(element, one)
                                                        .matches(values)))
                                .matcher());
    }

    static Expectation ifPresent(Expectation inner) {
        return new Expectation(inner.text() + ", if present", (facts, element) -> {
            Expectation.Due due = inner.due().apply(facts, element);
            return new Expectation.Due(Expect.optional(due.matcher()), due.doubt(), true);
        });
    }

    private static Expectation against(
            Value value, String verb, BiFunction<Element, List<String>, Matcher<List<String>>> matcher) {
        Expectation.Due unknown = Expectation.Due.anyValue(verb + value.text(), value.whyUnknown());
        return new Expectation(verb + value.text(), (facts, element) -> {
            Optional<List<String>> known = value.in(facts);
            return known.isPresent() ? Expectation.Due.of(matcher.apply(element, known.get())) : unknown;
        });
    }
}
