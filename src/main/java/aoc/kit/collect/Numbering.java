package aoc.kit.collect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers things from 0, in the order in which they are first added, so that names can index arrays.
 *
 * @param <T> a thing with equals and hashCode
 */
public final class Numbering<T> {
    private final List<T> items = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();

    /** The item's number, which is the next free one if the item is new. */
    public int add(T item) {
        Integer known = numbers.get(item);
        if (known != null) {
            return known;
        }
        numbers.put(item, items.size());
        items.add(item);
        return items.size() - 1;
    }

    public boolean contains(T item) {
        return numbers.containsKey(item);
    }

    /** The number of an item. One that was never added throws {@link IllegalArgumentException}. */
    public int numberOf(T item) {
        Integer number = numbers.get(item);
        if (number == null) {
            throw new IllegalArgumentException(item + " was never added");
        }
        return number;
    }

    /** The item with this number. */
    public T get(int number) {
        return items.get(number);
    }

    public int size() {
        return items.size();
    }

    /** A read-only view of the items, each at its number. */
    public List<T> items() {
        return Collections.unmodifiableList(items);
    }

    @Override
    public String toString() {
        return items.toString();
    }
}
