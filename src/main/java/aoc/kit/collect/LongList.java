package aoc.kit.collect;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.LongStream;

/** An array of longs that grows at its end, and so also a stack. An index must be below {@link #size}. */
public final class LongList {
    private long[] values;
    private int size;

    public LongList() {
        this(Capacity.DEFAULT);
    }

    /** An empty list that need not grow until it holds so many. */
    public LongList(int expectedSize) {
        values = new long[expectedSize];
    }

    public static LongList of(long... values) {
        LongList list = new LongList(values.length);
        System.arraycopy(values, 0, list.values, 0, values.length);
        list.size = values.length;
        return list;
    }

    public void add(long value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Capacity.atLeast(size + 1L));
        }
        values[size++] = value;
    }

    public long get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, long value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    /** @throws NoSuchElementException if the list is empty */
    public long last() {
        Capacity.requireNotEmpty(size, "list");
        return values[size - 1];
    }

    /** @throws NoSuchElementException if the list is empty */
    public long removeLast() {
        long last = last();
        size--;
        return last;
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

    /** Puts the least first. */
    public void sort() {
        Arrays.sort(values, 0, size);
    }

    public long[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public LongStream stream() {
        return Arrays.stream(values, 0, size);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LongList list && Arrays.equals(values, 0, size, list.values, 0, list.size);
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
