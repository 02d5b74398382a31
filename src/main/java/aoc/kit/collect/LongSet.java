package aoc.kit.collect;

import java.util.function.LongConsumer;

/** A hash set of longs, in no particular order. */
public final class LongSet {
    private final HashTable table;

    public LongSet() {
        this(Capacity.DEFAULT);
    }

    /** An empty set that need not grow until it holds so many. */
    public LongSet(int expectedSize) {
        table = new HashTable(expectedSize, false);
    }

    /** Whether the value was new. */
    public boolean add(long value) {
        int before = table.size();
        table.findOrAdd(value);
        return table.size() > before;
    }

    public boolean contains(long value) {
        return table.find(value) >= 0;
    }

    /** Whether the value was there. */
    public boolean remove(long value) {
        return table.remove(value);
    }

    public void forEach(LongConsumer action) {
        for (int slot = table.next(0); slot >= 0; slot = table.next(slot + 1)) {
            action.accept(table.key(slot));
        }
    }

    public long[] toArray() {
        return table.keys();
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
        return other instanceof LongSet set && table.equals(set.table);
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
