package org.mcxbdd.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.capture.Recent;

/** What has been learnt from messages, by key. What was least recently used goes once all outweigh a budget. */
final class Remembered<V> {
    /** What an entry is reckoned to take beside its value. */
    private static final int OVERHEAD = 256;

    private static final int BUDGET_BYTES = 4 << 20;
    private static final int LIST_LENGTH = 16;

    private record Weighed<V>(V value, int bytes) {}

    private final Recent<String, Weighed<V>> entries = new Recent<>(BUDGET_BYTES, forgotten -> {});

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
        int bytes = Math.max(
                old == null ? 0 : old.bytes(),
                OVERHEAD + key.length() + source.bytes().length());
        entries.put(key, new Weighed<>(value, bytes), bytes);
    }
}
