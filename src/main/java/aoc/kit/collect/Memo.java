package aoc.kit.collect;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A function that remembers its results. Unlike {@link Map#computeIfAbsent}, it may call itself. A key must not change
 * once used, and a result must not be null.
 *
 * @param <K> an argument; a record serves for several
 * @param <V> a result
 */
public final class Memo<K, V> {
    private final Map<K, V> known = new HashMap<>();
    private final BiFunction<Memo<K, V>, K, V> rule;

    private Memo(BiFunction<Memo<K, V>, K, V> rule) {
        this.rule = rule;
    }

    /** The rule is given the memo itself to recurse through: {@code (self, n) -> n < 2 ? 1 : n * self.get(n - 1)}. */
    public static <K, V> Memo<K, V> of(BiFunction<Memo<K, V>, K, V> rule) {
        return new Memo<>(rule);
    }

    /** For a rule that has no need of the memo, or reaches it through a field. */
    public static <K, V> Memo<K, V> of(Function<K, V> rule) {
        return new Memo<>((self, key) -> rule.apply(key));
    }

    /** The rule's result for this key, worked out on the first call only. */
    public V get(K key) {
        V value = known.get(key);
        if (value == null) {
            value = Objects.requireNonNull(rule.apply(this, key), "a memo's rule must not return null");
            known.put(key, value);
        }
        return value;
    }

    /** How many results it holds. */
    public int size() {
        return known.size();
    }
}
