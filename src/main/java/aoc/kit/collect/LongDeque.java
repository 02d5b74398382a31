package aoc.kit.collect;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;

/**
 * A queue of longs that is open at both ends. Asking an empty one for its first or last throws a {@link
 * NoSuchElementException}.
 */
public final class LongDeque {
    /** The values run from {@code head} and wrap around. The length is a power of two. */
    private long[] ring;

    private int head;
    private int size;

    public LongDeque() {
        this(Capacity.DEFAULT);
    }

    /** An empty deque that need not grow until it holds so many. */
    public LongDeque(int expectedSize) {
        ring = new long[Capacity.atLeast(expectedSize)];
    }

    public void addFirst(long value) {
        growIfFull();
        head = slot(-1);
        ring[head] = value;
        size++;
    }

    public void addLast(long value) {
        growIfFull();
        ring[slot(size++)] = value;
    }

    public long first() {
        Capacity.requireNotEmpty(size, "deque");
        return ring[slot(0)];
    }

    public long last() {
        Capacity.requireNotEmpty(size, "deque");
        return ring[slot(size - 1)];
    }

    public long removeFirst() {
        long first = first();
        head = slot(1);
        size--;
        return first;
    }

    public long removeLast() {
        long last = last();
        size--;
        return last;
    }

    /** The value so many places after the first. The index must be below {@link #size}. */
    public long get(int index) {
        return ring[slot(Objects.checkIndex(index, size))];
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

    /** The values from first to last. */
    public long[] toArray() {
        return unwrapped(size);
    }

    private int slot(int index) {
        return (head + index) & (ring.length - 1);
    }

    private void growIfFull() {
        if (size == ring.length) {
            ring = unwrapped(Capacity.atLeast(size + 1L));
            head = 0;
        }
    }

    private long[] unwrapped(int length) {
        long[] values = new long[length];
        int beforeWrap = Math.min(size, ring.length - head);
        System.arraycopy(ring, head, values, 0, beforeWrap);
        System.arraycopy(ring, 0, values, beforeWrap, size - beforeWrap);
        return values;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LongDeque deque && Arrays.equals(toArray(), deque.toArray());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toArray());
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
