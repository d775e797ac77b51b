package org.mcxbdd.security.keys;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers costly results for all threads, and starts afresh when there are more than a run can need. */
final class Memo<K, V> {
    private static final int MOST = 64;

    private final Map<K, V> results = new ConcurrentHashMap<>();

    V get(K key, Function<K, V> compute) {
        if (results.size() > MOST) {
            results.clear();
        }
        return results.computeIfAbsent(key, compute);
    }
}
