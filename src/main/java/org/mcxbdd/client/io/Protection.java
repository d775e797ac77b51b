package org.mcxbdd.client.io;

import java.util.Optional;

/** What happens to a body or a control packet on its way out and in. The rest of the client sees clear content only. */
public interface Protection<T> {
    T seal(T clear);

    /** Empty when anything is wrong with the protection. */
    Optional<T> open(T received);

    static <T> Protection<T> none() {
        return new Protection<>() {
            @Override
            public T seal(T clear) {
                return clear;
            }

            @Override
            public Optional<T> open(T received) {
                return Optional.of(received);
            }
        };
    }
}
