package org.mcxbdd.environment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mcxbdd.input.Suggestions;

/**
 * What a key takes, and how that is read.
 *
 * @param wanted the valid forms, in words that follow "must be"
 * @param choices every valid word, where there is such a list
 */
record Type<T>(Shape shape, String wanted, List<String> choices, Function<Value, T> reader) {
    enum Shape {
        SCALAR,
        /** A scalar that no message repeats and no report shows. */
        SECRET,
        LIST,
        TABLE
    }

    /** A one-line value. The parser gets it without the spaces around it, and gives nothing for a wrong one. */
    static <T> Type<T> scalar(String wanted, Function<String, Optional<T>> parser) {
        return scalar(Shape.SCALAR, wanted, List.of(), parser);
    }

    static <T> Type<T> scalar(Shape shape, String wanted, List<String> choices, Function<String, Optional<T>> parser) {
        return new Type<>(shape, wanted, choices, value -> {
            String text = value.asText().strip();
            if (text.isEmpty()) {
                throw value.place().error("has no value. It must be " + wanted + ".");
            }
            if (text.chars().anyMatch(Character::isISOControl)) {
                throw value.place().error("holds a line break or another control character.");
            }
            String instead = shape == Shape.SECRET ? "." : ", not \"" + text + "\".";
            return parser.apply(text)
                    .orElseThrow(() ->
                            value.place().error("must be " + wanted + instead + Suggestions.didYouMean(text, choices)));
        });
    }

    static <T> Type<T> of(Shape shape, String wanted, Function<Value, T> reader) {
        return new Type<>(shape, wanted, List.of(), reader);
    }

    T read(Value value) {
        return reader.apply(value);
    }

    <R> Type<R> map(Function<T, R> change) {
        return new Type<>(shape, wanted, choices, reader.andThen(change));
    }
}
