package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Counts the pairs of section ranges in which one contains the other, and those that overlap at all.
 *
 * <p>What two ranges share runs from the later start to the earlier end. They overlap if that is not empty, and one
 * contains the other if that is the whole of one of them.
 *
 * <pre>
 *   [-------]          [---------]
 *        [------]         [---]
 *        [--]             [---]      shared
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
            long start = cursor.nextLong();
            long end = cursor.expect('-').nextLong(start, Long.MAX_VALUE);
            long otherStart = cursor.expect(',').nextLong();
            long otherEnd = cursor.expect('-').nextLong(otherStart, Long.MAX_VALUE);
            long from = Math.max(start, otherStart);
            long to = Math.min(end, otherEnd);
            nested += (from == start & to == end) | (from == otherStart & to == otherEnd) ? 1 : 0;
            overlapping += from <= to ? 1 : 0;
        } while (cursor.endLine().hasNext());
        return new Pairs(nested, overlapping);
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
