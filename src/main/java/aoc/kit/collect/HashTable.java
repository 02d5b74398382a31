package aoc.kit.collect;

import java.util.Arrays;
import java.util.StringJoiner;

/**
 * The table behind the sets and maps: open addressing with linear probing, at most half full. The key 0 marks a free
 * slot, so the real key 0 has a slot of its own after the others.
 */
final class HashTable {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] keys;

    /** Null in a set. A free slot's value is 0. */
    private long[] values;

    private int mask;
    private int size;
    private boolean hasZero;

    HashTable(int expectedSize, boolean hasValues) {
        allocate(Capacity.atLeast(2L * expectedSize), hasValues);
    }

    private void allocate(int capacity, boolean hasValues) {
        keys = new long[capacity + 1];
        values = hasValues ? new long[capacity + 1] : null;
        mask = capacity - 1;
    }

    private static long mix(long key) {
        long hash = key * GOLDEN_RATIO;
        return (hash ^ hash >>> 32) * GOLDEN_RATIO;
    }

    /** Each capacity orders keys differently. Otherwise copying a table into a growing one would pile them up. */
    private int home(long key) {
        return (int) (mix(key + mask) >>> 32) & mask;
    }

    /** The key's slot or, if it is absent, the complement ({@code ~}) of the slot that it would take. */
    int find(long key) {
        if (key == 0) {
            return hasZero ? mask + 1 : ~(mask + 1);
        }
        for (int slot = home(key); ; slot = (slot + 1) & mask) {
            long found = keys[slot];
            if (found == key) {
                return slot;
            } else if (found == 0) {
                return ~slot;
            }
        }
    }

    /** The key's slot, after adding it with the value 0 if it was absent. */
    int findOrAdd(long key) {
        int slot = find(key);
        if (slot >= 0) {
            return slot;
        }
        if (size > mask >> 1) {
            grow();
            slot = find(key);
        }
        keys[~slot] = key;
        hasZero |= key == 0;
        size++;
        return ~slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        long[] oldValues = values;
        allocate(Capacity.atLeast(mask + 2L), values != null);
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldKeys[old] != 0) {
                fill(~find(oldKeys[old]), oldKeys[old], oldValues == null ? 0 : oldValues[old]);
            }
        }
        if (oldValues != null) {
            values[mask + 1] = oldValues[oldValues.length - 1];
        }
    }

    boolean remove(long key) {
        int gap = find(key);
        if (gap < 0) {
            return false;
        }
        if (key == 0) {
            hasZero = false;
        } else {
            // A search stops at a free slot, so each later key whose search crosses the gap moves back into it.
            for (int slot = (gap + 1) & mask; keys[slot] != 0; slot = (slot + 1) & mask) {
                if (((slot - home(keys[slot])) & mask) >= ((slot - gap) & mask)) {
                    fill(gap, keys[slot], value(slot));
                    gap = slot;
                }
            }
        }
        fill(gap, 0, 0);
        size--;
        return true;
    }

    private void fill(int slot, long key, long value) {
        keys[slot] = key;
        if (values != null) {
            values[slot] = value;
        }
    }

    long key(int slot) {
        return keys[slot];
    }

    long value(int slot) {
        return values == null ? 0 : values[slot];
    }

    void setValue(int slot, long value) {
        values[slot] = value;
    }

    /** The first slot in use from this one on, or -1. */
    int next(int from) {
        for (int slot = from; slot <= mask; slot++) {
            if (keys[slot] != 0) {
                return slot;
            }
        }
        return hasZero && from <= mask + 1 ? mask + 1 : -1;
    }

    int size() {
        return size;
    }

    void clear() {
        Arrays.fill(keys, 0);
        if (values != null) {
            Arrays.fill(values, 0);
        }
        size = 0;
        hasZero = false;
    }

    long[] keys() {
        long[] all = new long[size];
        for (int i = 0, slot = next(0); slot >= 0; slot = next(slot + 1)) {
            all[i++] = keys[slot];
        }
        return all;
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof HashTable table) || size != table.size) {
            return false;
        }
        for (int slot = next(0); slot >= 0; slot = next(slot + 1)) {
            int theirs = table.find(keys[slot]);
            if (theirs < 0 || table.value(theirs) != value(slot)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        long sum = size;
        for (int slot = next(0); slot >= 0; slot = next(slot + 1)) {
            sum += mix(mix(keys[slot]) + value(slot));
        }
        return Long.hashCode(sum);
    }

    /** As the JDK prints a sorted set or map. */
    @Override
    public String toString() {
        long[] sorted = keys();
        Arrays.sort(sorted);
        StringJoiner text = values == null ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ", "{", "}");
        for (long key : sorted) {
            text.add(values == null ? Long.toString(key) : key + "=" + values[find(key)]);
        }
        return text.toString();
    }
}
