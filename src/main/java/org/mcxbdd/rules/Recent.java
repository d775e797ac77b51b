package org.mcxbdd.rules;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.codec.Message;

/** A map that forgets what was least recently used once its values outweigh a budget. */
final class Recent<V> {
    /** What an entry is reckoned to take beside its value. */
    private static final int OVERHEAD = 256;

    private static final int BUDGET_BYTES = 4 << 20;
    private static final int LIST_LENGTH = 16;

    private record Weighed<V>(V value, int bytes) {}

    private final Map<String, Weighed<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long total;

    /** The list with an item at its head, cut to a few items. */
    static <T> List<T> prepend(T item, List<T> list) {
        return Stream.concat(Stream.of(item), list.stream().filter(other -> !other.equals(item)))
                .limit(LIST_LENGTH)
                .toList();
    }

    Optional<V> get(String key) {
        return Optional.ofNullable(entries.get(key)).map(Weighed::value);
    }

    /** A value may keep parts of the one that it replaces, so an entry never gets lighter. */
    void put(String key, V value, Message source) {
        Weighed<V> old = entries.get(key);
        int before = old == null ? 0 : old.bytes();
        int bytes = Math.max(before, OVERHEAD + key.length() + source.bytes().length());
        entries.put(key, new Weighed<>(value, bytes));
        total += bytes - before;
        Iterator<Weighed<V>> oldestFirst = entries.values().iterator();
        while (total > BUDGET_BYTES) {
            total -= oldestFirst.next().bytes();
            oldestFirst.remove();
        }
    }
}
