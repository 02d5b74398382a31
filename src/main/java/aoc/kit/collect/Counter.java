package aoc.kit.collect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.LongStream;

/**
 * How often each item occurs. Items keep the order in which they came, and one whose count returns to 0 is dropped. A
 * count that does not fit in a long throws an ArithmeticException.
 *
 * @param <T> an item
 */
public final class Counter<T> {
    private final Map<T, Long> counts = new LinkedHashMap<>();

    public static <T> Counter<T> of(Iterable<? extends T> items) {
        Counter<T> counter = new Counter<>();
        items.forEach(counter::add);
        return counter;
    }

    public static Counter<Character> ofChars(CharSequence text) {
        Counter<Character> counter = new Counter<>();
        text.chars().forEach(character -> counter.add((char) character));
        return counter;
    }

    /** Adds one, and returns the new count. */
    public long add(T item) {
        return add(item, 1);
    }

    /** Adds an amount, which may be negative, and returns the new count. */
    public long add(T item, long amount) {
        long count = Math.addExact(get(item), amount);
        if (count == 0) {
            counts.remove(item);
        } else {
            counts.put(item, count);
        }
        return count;
    }

    /** The item's count; 0 if it has none. */
    public long get(T item) {
        return counts.getOrDefault(item, 0L);
    }

    /** How many different items it holds. */
    public int size() {
        return counts.size();
    }

    public boolean isEmpty() {
        return counts.isEmpty();
    }

    /** The sum of all counts. */
    public long total() {
        return counts().reduce(0, Math::addExact);
    }

    /** A view that cannot be changed. */
    public Set<T> items() {
        return Collections.unmodifiableSet(counts.keySet());
    }

    /** The counts, in the order of the items. */
    public LongStream counts() {
        return counts.values().stream().mapToLong(Long::longValue);
    }

    /** All items, the most common first; tied ones keep their order. */
    public List<T> mostCommon() {
        return mostCommon((a, b) -> 0);
    }

    /** All items, the most common first; tied ones come in the given order. */
    public List<T> mostCommon(Comparator<? super T> ties) {
        List<T> items = new ArrayList<>(counts.keySet());
        items.sort(Comparator.<T>comparingLong(this::get).reversed().thenComparing(ties));
        return items;
    }

    public void forEach(ObjLongConsumer<? super T> action) {
        counts.forEach(action::accept);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Counter<?> counter && counts.equals(counter.counts);
    }

    @Override
    public int hashCode() {
        return counts.hashCode();
    }

    @Override
    public String toString() {
        return counts.toString();
    }
}
