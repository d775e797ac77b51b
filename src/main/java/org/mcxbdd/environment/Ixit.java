package org.mcxbdd.environment;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The {@code px_} and {@code tsc_} values of a run.
 *
 * @param values every name that has a value, defaults included
 * @param given the names that the environment or {@code --set} gave
 */
public record Ixit(Map<String, String> values, Set<String> given) {
    public Ixit {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        given = Set.copyOf(given);
    }

    public Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public Optional<String> find(Identity identity, Service service) {
        return find(identity.ixitName(service));
    }

    /** The value of an identity that has a default. */
    public String get(Identity identity, Service service) {
        return find(identity, service)
                .orElseThrow(() -> new IllegalStateException("ixit." + identity.ixitName(service) + " is not set"));
    }
}
