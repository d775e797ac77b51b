package org.mcxbdd.environment;

import java.util.Collections;
import java.util.List;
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

    /** Every name that an environment may set, whether it has a default or not. */
    public static List<String> names() {
        return IxitTable.KEYS.stream().map(Key::name).toList();
    }

    public static boolean isName(String name) {
        return IxitTable.named(name).isPresent();
    }

    /** The values for a report: passwords and keys are masked. */
    public Map<String, String> masked() {
        Map<String, String> masked = new TreeMap<>(values);
        IxitTable.KEYS.stream().filter(Key::isSecret).forEach(key -> masked.replace(key.name(), Secrets.MASK));
        return masked;
    }

    public Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public Optional<String> find(Identity identity, Service service) {
        return find(identity.ixitName(service));
    }

    /** The value of an identity that has a default. */
    public String get(Identity identity, Service service) {
        return get(identity.ixitName(service));
    }

    /** The value of a name that has a default. */
    public String get(String name) {
        return find(name).orElseThrow(() -> new IllegalStateException("ixit." + name + " is not set"));
    }
}
