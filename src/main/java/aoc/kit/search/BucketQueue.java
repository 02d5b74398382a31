package aoc.kit.search;

import aoc.kit.collect.LongHeap;
import java.util.Arrays;

/**
 * A priority queue of states for a search, whose keys never go back. Keys near the current one have a bucket each, in a
 * ring, and take constant time. The others wait in a heap.
 */
final class BucketQueue {
    private static final int RING = 1 << 10;
    private static final int MASK = RING - 1;
    private static final int NONE = 0;

    /** Each bucket is a linked stack of entries. Entry e has its state at {@code e} and its link at {@code e + 1}. */
    private final int[] tops = new int[RING];

    private int[] entries = new int[256];
    private int unused = 2;
    private int freed = NONE;
    private int inRing;

    /** The key is in the high half, the state in the low. */
    private final LongHeap far = new LongHeap();

    private int key;

    boolean isEmpty() {
        return inRing == 0 && far.isEmpty();
    }

    /** The key of the state that was last removed. */
    int key() {
        return key;
    }

    /** A key below the current one counts as the current one. */
    void add(int state, int stateKey) {
        if (stateKey - key >= RING) {
            far.add((long) stateKey << Integer.SIZE | state);
            return;
        }
        int bucket = Math.max(stateKey, key) & MASK;
        int entry = newEntry();
        entries[entry] = state;
        entries[entry + 1] = tops[bucket];
        tops[bucket] = entry;
        inRing++;
    }

    int remove() {
        while (tops[key & MASK] == NONE) {
            if (inRing == 0 || !far.isEmpty() && far.peek() >> Integer.SIZE == key) {
                long least = far.remove();
                key = (int) (least >> Integer.SIZE);
                return (int) least;
            }
            key++;
        }
        int entry = tops[key & MASK];
        tops[key & MASK] = entries[entry + 1];
        entries[entry + 1] = freed;
        freed = entry;
        inRing--;
        return entries[entry];
    }

    private int newEntry() {
        if (freed != NONE) {
            int entry = freed;
            freed = entries[entry + 1];
            return entry;
        }
        if (unused == entries.length) {
            entries = Arrays.copyOf(entries, Math.multiplyExact(unused, 2));
        }
        unused += 2;
        return unused - 2;
    }
}
