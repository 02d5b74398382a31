package aoc.kit.collect;

import java.util.Arrays;
import java.util.NoSuchElementException;

/**
 * A priority queue of longs that gives the least first; store negated values for the greatest. Adding and removing take
 * O(log n). Asking an empty one for its least throws a {@link NoSuchElementException}.
 */
public final class LongHeap {
    /** A binary tree in which the value at i is no greater than its children at 2i + 1 and 2i + 2. */
    private long[] tree;

    private int size;

    public LongHeap() {
        this(Capacity.DEFAULT);
    }

    /** An empty heap that need not grow until it holds so many. */
    public LongHeap(int expectedSize) {
        tree = new long[Capacity.atLeast(expectedSize)];
    }

    public void add(long value) {
        if (size == tree.length) {
            tree = Arrays.copyOf(tree, Capacity.atLeast(size + 1L));
        }
        int at = size++;
        while (at > 0 && tree[(at - 1) >> 1] > value) {
            tree[at] = tree[(at - 1) >> 1];
            at = (at - 1) >> 1;
        }
        tree[at] = value;
    }

    /** The least value. */
    public long peek() {
        Capacity.requireNotEmpty(size, "heap");
        return tree[0];
    }

    /** Takes out the least value. */
    public long remove() {
        long least = peek();
        long sinking = tree[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && tree[child + 1] < tree[child]) {
                child++;
            }
            if (sinking <= tree[child]) {
                break;
            }
            tree[at] = tree[child];
            at = child;
        }
        tree[at] = sinking;
        return least;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    /** The values, least first. */
    @Override
    public String toString() {
        return Arrays.toString(Arrays.stream(tree, 0, size).sorted().toArray());
    }
}
