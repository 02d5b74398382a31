package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;
import java.util.function.BiPredicate;

/**
 * Counts the pairs of section ranges in which one contains the other, and those that overlap at all.
 *
 * <p>Only the ends matter: two ranges overlap unless one is over before the other starts.
 *
 * <pre>
 *   [-------]         [---------]     [---]
 *        [------]        [---]               [---]
 *     overlap           contain          neither
 * </pre>
 *
 * <p>That takes O(n) however long the ranges. The largest inputs have more pairs than memory could hold, so each part
 * reads them one at a time.
 *
 * <p>Sections must fit in 64 bits.
 */
@Title("Camp Cleanup")
public final class Day04 implements Solution<Input> {
    /** Checks that every line is a pair. */
    @Override
    public Input parse(Input input) {
        countPairs(input, (one, other) -> true);
        return input;
    }

    @Override
    public Integer part1(Input pairs) {
        return countPairs(pairs, (one, other) -> one.contains(other) || other.contains(one));
    }

    @Override
    public Integer part2(Input pairs) {
        return countPairs(pairs, Interval::overlaps);
    }

    private static int countPairs(Input pairs, BiPredicate<Interval, Interval> rule) {
        int count = 0;
        Cursor cursor = pairs.cursor();
        do {
            Interval one = readSections(cursor);
            Interval other = readSections(cursor.expect(','));
            count += rule.test(one, other) ? 1 : 0;
        } while (cursor.endLine().hasNext());
        return count;
    }

    private static Interval readSections(Cursor cursor) {
        long first = cursor.nextLong();
        return new Interval(first, cursor.expect('-').nextLong(first, Long.MAX_VALUE));
    }
}
