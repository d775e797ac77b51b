package org.mcxbdd.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What an element is compared with, where that depends on the environment, the user's action or earlier messages.
 *
 * @param text in general words
 * @param whyUnknown what a report says when there is nothing to compare with
 */
record Value(String text, String whyUnknown, Function<Facts, Optional<List<String>>> lookup) {
    static Value of(String text, String whyUnknown, Function<Facts, Optional<String>> lookup) {
        return new Value(text, whyUnknown, lookup.andThen(found -> found.map(List::of)));
    }

    static Value known(String text, Function<Facts, String> lookup) {
        return of(text, "", lookup.andThen(Optional::of));
    }

    static Value fixed(String... values) {
        Optional<List<String>> all = Optional.of(List.of(values));
        return new Value(String.join(" or ", values), "", facts -> all);
    }

    Optional<List<String>> in(Facts facts) {
        return lookup.apply(facts);
    }
}
