package aoc.kit.collect;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A hash set of ints, in no particular order. */
public final class IntSet {
    private final HashTable table;

    public IntSet() {
        this(Capacity.DEFAULT);
    }

    /** An empty set that need not grow until it holds so many. */
    public IntSet(int expectedSize) {
        table = new HashTable(expectedSize, false);
    }

    /** Whether the value was new. */
    public boolean add(int value) {
        int before = table.size();
        table.findOrAdd(value);
        return table.size() > before;
    }

    public boolean contains(int value) {
        return table.find(value) >= 0;
    }

    /** Whether the value was there. */
    public boolean remove(int value) {
        return table.remove(value);
    }

    public void forEach(IntConsumer action) {
        for (int slot = table.next(0); slot >= 0; slot = table.next(slot + 1)) {
            action.accept((int) table.key(slot));
        }
    }

    public int[] toArray() {
        return Arrays.stream(table.keys()).mapToInt(key -> (int) key).toArray();
    }

    public int size() {
        return table.size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    /** Takes time in proportion to the most that the set has held. */
    public void clear() {
        table.clear();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof IntSet set && table.equals(set.table);
    }

    @Override
    public int hashCode() {
        return table.hashCode();
    }

    @Override
    public String toString() {
        return table.toString();
    }
}
