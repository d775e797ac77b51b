package org.mcxbdd.client;

import java.util.Optional;

/** The client's state does not allow an action, but a message that is on its way may change that. */
final class NotYet extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotYet(String reason) {
        super(reason, null, false, false);
    }

    static void unless(boolean allowed, String reason) {
        if (!allowed) {
            throw new NotYet(reason);
        }
    }

    static <T> T need(Optional<T> value, String reason) {
        return value.orElseThrow(() -> new NotYet(reason));
    }
}
