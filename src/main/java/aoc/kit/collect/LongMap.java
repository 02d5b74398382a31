package aoc.kit.collect;

/** A hash map from longs to longs, in no particular order. */
public final class LongMap {
    /** What {@link #forEach} does with each entry. */
    @FunctionalInterface
    public interface EntryConsumer {
        void accept(long key, long value);
    }

    private final HashTable table;

    public LongMap() {
        this(Capacity.DEFAULT);
    }

    /** An empty map that need not grow until it holds so many. */
    public LongMap(int expectedSize) {
        table = new HashTable(expectedSize, true);
    }

    public void put(long key, long value) {
        table.setValue(table.findOrAdd(key), value);
    }

    public long getOrDefault(long key, long absent) {
        int slot = table.find(key);
        return slot < 0 ? absent : table.value(slot);
    }

    public boolean containsKey(long key) {
        return table.find(key) >= 0;
    }

    /**
     * Adds to a key's value, which starts at 0, and returns the sum. A key whose sum is 0 stays in the map.
     *
     * @throws ArithmeticException if the sum overflows
     */
    public long add(long key, long amount) {
        int slot = table.findOrAdd(key);
        long sum = Math.addExact(table.value(slot), amount);
        table.setValue(slot, sum);
        return sum;
    }

    /** Whether the key was there. */
    public boolean remove(long key) {
        return table.remove(key);
    }

    public void forEach(EntryConsumer action) {
        for (int slot = table.next(0); slot >= 0; slot = table.next(slot + 1)) {
            action.accept(table.key(slot), table.value(slot));
        }
    }

    public long[] keys() {
        return table.keys();
    }

    public int size() {
        return table.size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    /** Takes time in proportion to the most that the map has held. */
    public void clear() {
        table.clear();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LongMap map && table.equals(map.table);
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
