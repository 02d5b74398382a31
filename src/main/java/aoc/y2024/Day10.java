package aoc.y2024;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.collect.IntSet;
import aoc.kit.geometry.Grid;
import java.util.function.ToIntFunction;

/**
 * Follows the trails that climb from height 0 to height 9 one level a step: how many summits each trailhead reaches,
 * and by how many trails.
 *
 * <p>A trail has only nine steps and cannot cross itself, so a depth-first walk can afford to follow every one, and
 * lists the summit of each. Part 2 counts the list, and part 1 its distinct entries. O(trails). A dot is impassable.
 */
@Title("Hoof It")
public final class Day10 implements Solution<Grid> {
    private static final char TRAILHEAD = '0';
    private static final char SUMMIT = '9';
    private static final char IMPASSABLE = '.';

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, "0123456789.").framed(IMPASSABLE);
    }

    @Override
    public Long part1(Grid map) {
        return sumOverTrailheads(map, Day10::countDistinct);
    }

    @Override
    public Long part2(Grid map) {
        return sumOverTrailheads(map, IntList::size);
    }

    private static long sumOverTrailheads(Grid map, ToIntFunction<IntList> measure) {
        int[] steps = map.offsets();
        IntList summits = new IntList();
        long sum = 0;
        for (int cell = 0; cell < map.size(); cell++) {
            if (map.get(cell) == TRAILHEAD) {
                summits.clear();
                climb(map, steps, cell, summits);
                sum += measure.applyAsInt(summits);
            }
        }
        return sum;
    }

    private static void climb(Grid map, int[] steps, int cell, IntList summits) {
        char height = map.get(cell);
        if (height == SUMMIT) {
            summits.add(cell);
            return;
        }
        for (int step : steps) {
            if (map.get(cell + step) == height + 1) {
                climb(map, steps, cell + step, summits);
            }
        }
    }

    private static int countDistinct(IntList summits) {
        IntSet distinct = new IntSet();
        for (int i = 0; i < summits.size(); i++) {
            distinct.add(summits.get(i));
        }
        return distinct.size();
    }
}
