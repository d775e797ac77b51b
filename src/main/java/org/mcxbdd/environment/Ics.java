package org.mcxbdd.environment;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The {@code pc_} statements of what the client supports, defaults included. */
public record Ics(Map<String, Boolean> values) {
    public Ics {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** The value of a statement, which must be one that exists. */
    public boolean holds(String name) {
        Boolean value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException("There is no ICS statement " + name);
        }
        return value;
    }
}
