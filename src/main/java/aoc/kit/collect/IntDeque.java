package aoc.kit.collect;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;

/**
 * A queue of ints that is open at both ends. Asking an empty one for its first or last throws a {@link
 * NoSuchElementException}.
 */
public final class IntDeque {
    /** The values run from {@code head} and wrap around. The length is a power of two. */
    private int[] ring;

    private int head;
    private int size;

    public IntDeque() {
        this(Capacity.DEFAULT);
    }

    /** An empty deque that need not grow until it holds so many. */
    public IntDeque(int expectedSize) {
        ring = new int[Capacity.atLeast(expectedSize)];
    }

    public void addFirst(int value) {
        growIfFull();
        head = slot(-1);
        ring[head] = value;
        size++;
    }

    public void addLast(int value) {
        growIfFull();
        ring[slot(size++)] = value;
    }

    public int first() {
        Capacity.requireNotEmpty(size, "deque");
        return ring[slot(0)];
    }

    public int last() {
        Capacity.requireNotEmpty(size, "deque");
        return ring[slot(size - 1)];
    }

    public int removeFirst() {
        int first = first();
        head = slot(1);
        size--;
        return first;
    }

    public int removeLast() {
        int last = last();
        size--;
        return last;
    }

    /** The value so many places after the first. The index must be below {@link #size}. */
    public int get(int index) {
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
    public int[] toArray() {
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

    private int[] unwrapped(int length) {
        int[] values = new int[length];
        int beforeWrap = Math.min(size, ring.length - head);
        System.arraycopy(ring, head, values, 0, beforeWrap);
        System.arraycopy(ring, 0, values, beforeWrap, size - beforeWrap);
        return values;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof IntDeque deque && Arrays.equals(toArray(), deque.toArray());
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
