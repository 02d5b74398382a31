package aoc.y2021;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * Finds the least fuel that lines up all crabs: when each step costs 1, and when each costs 1 more than the last.
 *
 * <p>In part 1, moving the target towards the larger crowd always helps, so the median is best. In part 2, moving
 * the target from x to x + 1 changes the fuel of n crabs by
 *
 * <pre>
 *   n * (x - mean) + (the crabs at or left of x)
 * </pre>
 *
 * <p>That is never above 0 while x + 1 is at most the mean, and never below 0 once x has reached it. So the best
 * target is the mean, rounded down or up. O(n log n), for the sort.
 */
@Title("The Treachery of Whales")
public final class Day07 implements Solution<int[]> {
    private static final int FARTHEST = 100_000;

    @Override
    public int[] parse(Input input) {
        return input.parseLine(line -> line.nextInts(",", 0, FARTHEST));
    }

    @Override
    public Long part1(int[] crabs) {
        Arrays.sort(crabs);
        return fuel(crabs, crabs[crabs.length / 2], steps -> steps);
    }

    @Override
    public Long part2(int[] crabs) {
        LongUnaryOperator rising = steps -> steps * (steps + 1) / 2;
        long mean = Arrays.stream(crabs).asLongStream().sum() / crabs.length;
        return Math.min(fuel(crabs, mean, rising), fuel(crabs, mean + 1, rising));
    }

    private static long fuel(int[] crabs, long target, LongUnaryOperator cost) {
        long fuel = 0;
        for (int crab : crabs) {
            fuel += cost.applyAsLong(Math.abs(crab - target));
        }
        return fuel;
    }
}
