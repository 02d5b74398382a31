package aoc.y2022;

import aoc.api.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Counts the squares that horizontal and vertical stretches cover, in O(n log n) however long they are. Stretches that
 * overlap in one row or column are merged. After that, a square is counted twice only where two stretches cross.
 */
final class Stretches {
    private static final int MOST_STRETCHES = 4_000_000;
    private static final Comparator<Stretch> BY_LINE =
            Comparator.comparingLong(Stretch::line).thenComparingLong(Stretch::from);

    private final List<Stretch> horizontal = new ArrayList<>();
    private final List<Stretch> vertical = new ArrayList<>();

    /** The squares {@code from} to {@code to}, both included, of one row or column. */
    private record Stretch(long line, long from, long to) {}

    /** Adds the squares from one to another in the same row or column, both included. */
    void add(long x1, long y1, long x2, long y2) {
        if (horizontal.size() + vertical.size() == MOST_STRETCHES) {
            throw InputException.tooLarge(
                    "a trail that goes this far may have " + MOST_STRETCHES + " straight stretches");
        } else if (y1 == y2) {
            horizontal.add(new Stretch(y1, Math.min(x1, x2), Math.max(x1, x2)));
        } else {
            vertical.add(new Stretch(x1, Math.min(y1, y2), Math.max(y1, y2)));
        }
    }

    long squares() {
        List<Stretch> rows = merged(horizontal);
        List<Stretch> columns = merged(vertical);
        return totalLength(rows) + totalLength(columns) - crossings(rows, columns);
    }

    private static List<Stretch> merged(List<Stretch> stretches) {
        stretches.sort(BY_LINE);
        List<Stretch> merged = new ArrayList<>();
        for (Stretch next : stretches) {
            Stretch last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last == null || last.line != next.line || last.to < next.from) {
                merged.add(next);
            } else if (last.to < next.to) {
                merged.set(merged.size() - 1, new Stretch(last.line, last.from, next.to));
            }
        }
        return merged;
    }

    private static long totalLength(List<Stretch> stretches) {
        return stretches.stream().mapToLong(it -> it.to - it.from + 1).sum();
    }

    /** Goes through the columns from left to right. A Fenwick tree counts the rows that reach the current column. */
    private static long crossings(List<Stretch> rows, List<Stretch> columns) {
        List<Stretch> starts =
                rows.stream().sorted(Comparator.comparingLong(Stretch::from)).toList();
        List<Stretch> ends =
                rows.stream().sorted(Comparator.comparingLong(Stretch::to)).toList();
        int[] tree = new int[rows.size() + 1];
        long crossings = 0;
        int started = 0;
        int ended = 0;
        for (Stretch column : columns) {
            while (started < rows.size() && starts.get(started).from <= column.line) {
                addAt(tree, rowsBefore(rows, starts.get(started++).line), 1);
            }
            while (ended < rows.size() && ends.get(ended).to < column.line) {
                addAt(tree, rowsBefore(rows, ends.get(ended++).line), -1);
            }
            crossings +=
                    sumBefore(tree, rowsBefore(rows, column.to + 1)) - sumBefore(tree, rowsBefore(rows, column.from));
        }
        return crossings;
    }

    private static int rowsBefore(List<Stretch> rows, long line) {
        return ~Collections.binarySearch(rows, new Stretch(line, Long.MIN_VALUE, Long.MIN_VALUE), BY_LINE);
    }

    private static void addAt(int[] tree, int index, int change) {
        for (int i = index + 1; i < tree.length; i += i & -i) {
            tree[i] += change;
        }
    }

    private static int sumBefore(int[] tree, int index) {
        int sum = 0;
        for (int i = index; i > 0; i &= i - 1) {
            sum += tree[i];
        }
        return sum;
    }
}
