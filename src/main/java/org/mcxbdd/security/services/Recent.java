package org.mcxbdd.security.services;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The last codes or tokens that were issued. Older ones are forgotten, so a client in a loop cannot fill the memory. */
final class Recent<V> {
    private static final int MOST = 256;

    private final Map<String, V> entries = new LinkedHashMap<>();

    void put(String key, V value) {
        entries.put(key, value);
        if (entries.size() > MOST) {
            entries.remove(entries.keySet().iterator().next());
        }
    }

    Optional<V> find(String key) {
        return Optional.ofNullable(entries.get(key));
    }
}
