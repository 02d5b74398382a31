package aoc.kit.math;

import java.util.Optional;

/** The whole numbers from {@code first} to {@code last}, both included, so it is never empty. Sorts by start. */
public record Interval(long first, long last) implements Comparable<Interval> {
    public Interval {
        if (first > last) {
            throw new IllegalArgumentException("the interval " + first + ".." + last + " runs backwards");
        }
    }

    /** How many numbers it holds. */
    public long size() {
        return Math.addExact(Math.subtractExact(last, first), 1);
    }

    public boolean contains(long number) {
        return first <= number && number <= last;
    }

    public boolean contains(Interval other) {
        return first <= other.first & other.last <= last;
    }

    public boolean overlaps(Interval other) {
        return first <= other.last & other.first <= last;
    }

    public Optional<Interval> intersection(Interval other) {
        return overlaps(other)
                ? Optional.of(new Interval(Math.max(first, other.first), Math.min(last, other.last)))
                : Optional.empty();
    }

    public Interval shift(long offset) {
        return new Interval(Math.addExact(first, offset), Math.addExact(last, offset));
    }

    @Override
    public int compareTo(Interval other) {
        return first != other.first ? Long.compare(first, other.first) : Long.compare(last, other.last);
    }

    @Override
    public String toString() {
        return first + ".." + last;
    }
}
