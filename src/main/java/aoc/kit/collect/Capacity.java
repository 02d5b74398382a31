package aoc.kit.collect;

import java.util.NoSuchElementException;

/** The rules of size that the collections share. */
final class Capacity {
    static final int DEFAULT = 16;
    private static final int MAX = 1 << 30;

    private Capacity() {}

    /** The length of an array with room for so many: a power of two. */
    static int atLeast(long wanted) {
        if (wanted < 0) {
            throw new IllegalArgumentException("the expected size cannot be negative");
        } else if (wanted > MAX) {
            throw new OutOfMemoryError("a collection cannot have more than " + MAX + " slots");
        }
        return Integer.highestOneBit((int) Math.max(wanted, 2) - 1) << 1;
    }

    static void requireNotEmpty(int size, String kind) {
        if (size == 0) {
            throw new NoSuchElementException("the " + kind + " is empty");
        }
    }
}
