package org.mcxbdd.codec.capture;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A map that forgets what was used longest ago, once its entries together weigh more than a budget. */
public final class Recent<K, V> {
    private record Weighed<V>(V value, long weight) {}

    private final Map<K, Weighed<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final long budget;
    private final Consumer<V> onForgetting;
    private long total;

    public Recent(long budget, Consumer<V> onForgetting) {
        this.budget = budget;
        this.onForgetting = onForgetting;
    }

    public @Nullable V get(K key) {
        Weighed<V> entry = entries.get(key);
        return entry == null ? null : entry.value();
    }

    /** Adds or reweighs an entry. The newest one is kept whatever it weighs. */
    public void put(K key, V value, long weight) {
        Weighed<V> old = entries.put(key, new Weighed<>(value, weight));
        total += weight - (old == null ? 0 : old.weight());
        while (total > budget && entries.size() > 1) {
            forgetEldest();
        }
    }

    void remove(K key) {
        Weighed<V> old = entries.remove(key);
        total -= old == null ? 0 : old.weight();
    }

    void forgetAll() {
        while (!entries.isEmpty()) {
            forgetEldest();
        }
    }

    private void forgetEldest() {
        Map.Entry<K, Weighed<V>> eldest = entries.entrySet().iterator().next();
        V value = eldest.getValue().value();
        remove(eldest.getKey());
        onForgetting.accept(value);
    }
}
