package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Whole;
import java.util.Arrays;
import java.util.List;

/**
 * Extends sequences by one value at either end, through rows of differences that end in a row of zeros.
 *
 * <p>The next value is the sum of the rows' last values, and the previous one is the next of the reversed sequence.
 * Each row overwrites the one above it. O(length^2) a sequence.
 *
 * <pre>
 *   2   3   8  17      next: 17 + 9 + 4 = 30
 *     1   5   9
 *       4   4
 *         0
 * </pre>
 *
 * <p>A sequence that runs out before a row of zeros is refused.
 */
@Title("Mirage Maintenance")
public final class Day09 implements Solution<List<long[]>> {
    // A row at most doubles the one above, so within these limits a prediction fits in 62 bits.
    private static final long MAX_VALUE = 1L << 36;
    private static final int MAX_LENGTH = 25;

    @Override
    public List<long[]> parse(Input input) {
        return input.parseLines(line -> {
            long[] history = line.nextLongs(" ", -MAX_VALUE, MAX_VALUE);
            if (history.length > MAX_LENGTH) {
                throw line.error("a history may have at most " + MAX_LENGTH + " values");
            }
            return history;
        });
    }

    @Override
    public Whole part1(List<long[]> histories) {
        Whole sum = Whole.ZERO;
        for (int i = 0; i < histories.size(); i++) {
            sum = sum.plus(Whole.of(next(histories.get(i).clone(), i + 1)));
        }
        return sum;
    }

    @Override
    public Whole part2(List<long[]> histories) {
        return part1(histories.stream().map(Day09::reversed).toList());
    }

    private static long[] reversed(long[] history) {
        long[] reversed = new long[history.length];
        Arrays.setAll(reversed, i -> history[history.length - 1 - i]);
        return reversed;
    }

    private static long next(long[] row, int number) {
        long next = 0;
        for (int last = row.length - 1; last > 0; last--) {
            next += row[last];
            for (int i = 0; i < last; i++) {
                row[i] = row[i + 1] - row[i];
            }
        }
        // Rows of zeros add nothing and stay zeros, so the very last row tells whether there was one.
        if (row[0] != 0) {
            throw InputException.noAnswer("the differences of history " + number + " never become all zeros");
        }
        return next;
    }
}
