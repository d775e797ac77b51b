package org.mcxbdd.security;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What came of opening protected input. A judge wants the content even under a bad signature, to say what else is wrong
 * with it; whoever acts on the content takes {@link #trusted()}.
 */
public record Opened<T>(Optional<T> value, List<Problem> problems) {
    public Opened {
        problems = List.copyOf(problems);
    }

    public static <T> Opened<T> of(T value, Problem... problems) {
        return new Opened<>(Optional.of(value), List.of(problems));
    }

    public static <T> Opened<T> failed(Problem problem) {
        return new Opened<>(Optional.empty(), List.of(problem));
    }

    /** The content, if nothing at all was wrong. */
    public Optional<T> trusted() {
        return problems.isEmpty() ? value : Optional.empty();
    }

    public <R> Opened<R> map(Function<T, R> change) {
        return new Opened<>(value.map(change), problems);
    }
}
