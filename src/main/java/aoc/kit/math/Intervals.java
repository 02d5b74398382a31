package aoc.kit.math;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * An unchanging set of whole numbers, held as a union of intervals.
 *
 * @param parts any intervals; they are kept in order, and merged where they overlap or touch
 */
public record Intervals(List<Interval> parts) {
    public Intervals {
        List<Interval> sorted = new ArrayList<>(parts);
        sorted.sort(null);
        List<Interval> merged = new ArrayList<>();
        for (Interval next : sorted) {
            Interval before = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (before == null || next.first() > before.last() && next.first() - 1 > before.last()) {
                merged.add(next);
            } else if (next.last() > before.last()) {
                merged.set(merged.size() - 1, new Interval(before.first(), next.last()));
            }
        }
        parts = Collections.unmodifiableList(merged);
    }

    public static Intervals of(Interval... intervals) {
        return new Intervals(List.of(intervals));
    }

    public static Intervals of(Collection<Interval> intervals) {
        return new Intervals(new ArrayList<>(intervals));
    }

    /** How many numbers it holds. */
    public long size() {
        long size = 0;
        for (Interval part : parts) {
            size = Math.addExact(size, part.size());
        }
        return size;
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Takes O(log n) time. */
    public boolean contains(long number) {
        int found = Collections.binarySearch(parts, new Interval(number, Long.MAX_VALUE));
        return found >= 0 || found < -1 && parts.get(-found - 2).contains(number);
    }

    public Intervals union(Intervals other) {
        List<Interval> both = new ArrayList<>(parts);
        both.addAll(other.parts);
        return new Intervals(both);
    }

    public Intervals intersection(Intervals other) {
        return minus(other.complement());
    }

    public Intervals minus(Intervals other) {
        return complement().union(other).complement();
    }

    private Intervals complement() {
        List<Interval> gaps = new ArrayList<>();
        long next = Long.MIN_VALUE;
        for (Interval part : parts) {
            if (part.first() > next) {
                gaps.add(new Interval(next, part.first() - 1));
            }
            next = part.last() + 1;
        }
        if (!contains(Long.MAX_VALUE)) {
            gaps.add(new Interval(next, Long.MAX_VALUE));
        }
        return new Intervals(gaps);
    }

    @Override
    public String toString() {
        return parts.toString();
    }
}
