package aoc.kit.collect;

import java.util.Arrays;

/** A hash map from ints to ints, in no particular order. */
public final class IntMap {
    /** What {@link #forEach} does with each entry. */
    @FunctionalInterface
    public interface EntryConsumer {
        void accept(int key, int value);
    }

    private final HashTable table;

    public IntMap() {
        this(Capacity.DEFAULT);
    }

    /** An empty map that need not grow until it holds so many. */
    public IntMap(int expectedSize) {
        table = new HashTable(expectedSize, true);
    }

    public void put(int key, int value) {
        table.setValue(table.findOrAdd(key), value);
    }

    public int getOrDefault(int key, int absent) {
        int slot = table.find(key);
        return slot < 0 ? absent : (int) table.value(slot);
    }

    public boolean containsKey(int key) {
        return table.find(key) >= 0;
    }

    /**
     * Adds to a key's value, which starts at 0, and returns the sum. A key whose sum is 0 stays in the map.
     *
     * @throws ArithmeticException if the sum overflows
     */
    public int add(int key, int amount) {
        int slot = table.findOrAdd(key);
        int sum = Math.addExact((int) table.value(slot), amount);
        table.setValue(slot, sum);
        return sum;
    }

    /** Whether the key was there. */
    public boolean remove(int key) {
        return table.remove(key);
    }

    public void forEach(EntryConsumer action) {
        for (int slot = table.next(0); slot >= 0; slot = table.next(slot + 1)) {
            action.accept((int) table.key(slot), (int) table.value(slot));
        }
    }

    public int[] keys() {
        return Arrays.stream(table.keys()).mapToInt(key -> (int) key).toArray();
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
        return other instanceof IntMap map && table.equals(map.table);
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
