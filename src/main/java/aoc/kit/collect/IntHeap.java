package aoc.kit.collect;

import java.util.NoSuchElementException;

/**
 * A priority queue of ints that gives the least first; store negated values for the greatest. Adding and removing take
 * O(log n). Asking an empty one for its least throws a {@link NoSuchElementException}.
 */
public final class IntHeap {
    private final LongHeap heap;

    public IntHeap() {
        this(Capacity.DEFAULT);
    }

    /** An empty heap that need not grow until it holds so many. */
    public IntHeap(int expectedSize) {
        heap = new LongHeap(expectedSize);
    }

    public void add(int value) {
        heap.add(value);
    }

    /** The least value. */
    public int peek() {
        return (int) heap.peek();
    }

    /** Takes out the least value. */
    public int remove() {
        return (int) heap.remove();
    }

    public int size() {
        return heap.size();
    }

    public boolean isEmpty() {
        return heap.isEmpty();
    }

    public void clear() {
        heap.clear();
    }

    /** The values, least first. */
    @Override
    public String toString() {
        return heap.toString();
    }
}
