package aoc.kit.collect;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.IntStream;

/** An array of ints that grows at its end, and so also a stack. An index must be below {@link #size}. */
public final class IntList {
    private int[] values;
    private int size;

    public IntList() {
        this(Capacity.DEFAULT);
    }

    /** An empty list that need not grow until it holds so many. */
    public IntList(int expectedSize) {
        values = new int[expectedSize];
    }

    public static IntList of(int... values) {
        IntList list = new IntList(values.length);
        System.arraycopy(values, 0, list.values, 0, values.length);
        list.size = values.length;
        return list;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Capacity.atLeast(size + 1L));
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, int value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    /** @throws NoSuchElementException if the list is empty */
    public int last() {
        Capacity.requireNotEmpty(size, "list");
        return values[size - 1];
    }

    /** @throws NoSuchElementException if the list is empty */
    public int removeLast() {
        int last = last();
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

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public IntStream stream() {
        return Arrays.stream(values, 0, size);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof IntList list && Arrays.equals(values, 0, size, list.values, 0, list.size);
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
