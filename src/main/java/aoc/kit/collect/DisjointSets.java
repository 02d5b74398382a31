package aoc.kit.collect;

import java.util.Arrays;

/**
 * The numbers from 0 up to a size, in sets that can be joined (union-find). Each starts in a set of its own. An
 * operation takes nearly constant time, and throws {@link IndexOutOfBoundsException} for any other number.
 */
public final class DisjointSets {
    /** A number's parent in its set's tree; for a root, the size of the set, negated. */
    private final int[] parents;

    private int count;

    /** The numbers from 0 to {@code size - 1}. */
    public DisjointSets(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("there cannot be " + size + " numbers");
        }
        parents = new int[size];
        Arrays.fill(parents, -1);
        count = size;
    }

    /** Joins the sets of two numbers, and tells whether they were apart. */
    public boolean join(int one, int other) {
        int first = root(one);
        int second = root(other);
        if (first == second) {
            return false;
        }
        int larger = parents[first] <= parents[second] ? first : second;
        int smaller = larger == first ? second : first;
        parents[larger] += parents[smaller];
        parents[smaller] = larger;
        count--;
        return true;
    }

    /** Whether two numbers are in one set. */
    public boolean areJoined(int one, int other) {
        return root(one) == root(other);
    }

    /** The member that stands for this number's set, until that is next joined to another. */
    public int root(int number) {
        int parent = parents[number];
        if (parent < 0) {
            return number;
        }
        parents[number] = root(parent);
        return parents[number];
    }

    /** How many numbers this number's set holds. */
    public int sizeOf(int number) {
        return -parents[root(number)];
    }

    /** How many sets there are. */
    public int count() {
        return count;
    }
}
