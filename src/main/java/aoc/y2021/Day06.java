package aoc.y2021;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Counts a school of lanternfish, each of which spawns every seven days, after 80 days and after 256.
 *
 * <p>Fish with the same timer behave alike, so nine counts describe the school. Each day they shift down by one, and
 * those that leave 0 come back twice: as the parents at 6 and as their young at 8. O(fish + days).
 *
 * <p>One fish becomes fewer than 7 billion, so no input is long enough to overflow.
 */
@Title("Lanternfish")
public final class Day06 implements Solution<int[]> {
    private static final int PARENT_TIMER = 6;
    private static final int NEWBORN_TIMER = 8;

    @Override
    public int[] parse(Input input) {
        return input.parseLine(line -> line.nextInts(",", 0, NEWBORN_TIMER));
    }

    @Override
    public Long part1(int[] timers) {
        return fishAfter(80, timers);
    }

    @Override
    public Long part2(int[] timers) {
        return fishAfter(256, timers);
    }

    private static long fishAfter(int days, int[] timers) {
        long[] fish = new long[NEWBORN_TIMER + 1];
        for (int timer : timers) {
            fish[timer]++;
        }
        for (int day = 0; day < days; day++) {
            long parents = fish[0];
            System.arraycopy(fish, 1, fish, 0, NEWBORN_TIMER);
            fish[PARENT_TIMER] += parents;
            fish[NEWBORN_TIMER] = parents;
        }
        return Arrays.stream(fish).sum();
    }
}
