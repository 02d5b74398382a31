package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;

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
 * <p>Pairs are judged as they are read, in O(n) time however long the ranges. Sections must fit in 64 bits.
 */
@Title("Camp Cleanup")
public final class Day04 implements Solution<Day04.Pairs> {
    /** How many pairs have one range inside the other, and how many share any section. */
    public record Pairs(int nested, int overlapping) {}

    @Override
    public Pairs parse(Input input) {
        int nested = 0;
        int overlapping = 0;
        Cursor cursor = input.cursor();
        do {
            Interval one = sections(cursor);
            Interval other = sections(cursor.expect(','));
            nested += one.contains(other) | other.contains(one) ? 1 : 0;
            overlapping += one.overlaps(other) ? 1 : 0;
        } while (cursor.endLine().hasNext());
        return new Pairs(nested, overlapping);
    }

    private static Interval sections(Cursor cursor) {
        long first = cursor.nextLong();
        return new Interval(first, cursor.expect('-').nextLong(first, Long.MAX_VALUE));
    }

    @Override
    public Integer part1(Pairs pairs) {
        return pairs.nested;
    }

    @Override
    public Integer part2(Pairs pairs) {
        return pairs.overlapping;
    }
}
