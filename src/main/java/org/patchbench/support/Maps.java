package org.patchbench.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/** Unmodifiable copies of maps. Unlike those of {@code Map.copyOf}, they keep the order of the entries. */
public final class Maps {
    private Maps() {}

    public static <K, V> Map<K, V> copyOf(Map<K, V> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /** A copy in which a value replaces the one of its key, or else comes last. */
    public static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
        Map<K, V> changed = new LinkedHashMap<>(map);
        changed.put(key, value);
        return Collections.unmodifiableMap(changed);
    }

    public static <K, V> Map<K, V> filtered(Map<K, V> map, BiPredicate<K, V> kept) {
        Map<K, V> some = new LinkedHashMap<>(map);
        some.entrySet().removeIf(entry -> !kept.test(entry.getKey(), entry.getValue()));
        return Collections.unmodifiableMap(some);
    }

    /** The same keys, with each value passed through a change in turn. */
    public static <K, V, W> Map<K, W> mapped(Map<K, V> map, BiFunction<K, V, W> change) {
        Map<K, W> changed = new LinkedHashMap<>();
        map.forEach((key, value) -> changed.put(key, change.apply(key, value)));
        return Collections.unmodifiableMap(changed);
    }
}
