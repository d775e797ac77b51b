package org.mcxbdd.environment;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcxbdd.input.InputException;

/** Collects the mistakes of one stage of loading, so that a person can correct them all at once. */
final class Problems {
    private static final int MOST_SHOWN = 10;

    private final Set<String> messages = new LinkedHashSet<>();

    void attempt(Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            messages.add(String.valueOf(e.getMessage()));
        }
    }

    void throwIfAny() {
        if (!messages.isEmpty()) {
            String more = messages.size() > MOST_SHOWN ? "\n... and " + (messages.size() - MOST_SHOWN) + " more" : "";
            throw new InputException(messages.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n")) + more);
        }
    }
}
