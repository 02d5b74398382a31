package aoc.y2020;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Chains adapters from an outlet to a device in steps of one to three jolts: all of them, and then in every way.
 *
 * <p>Joltage only rises, so the full chain is the sorted list. The ways to reach an adapter are the sum of the ways to
 * reach those at most three jolts below it. O(adapters), after the sort.
 *
 * <pre>
 *   jolts   0  1  2  3  5  8
 *   ways    1  1  2  4  6  6
 * </pre>
 *
 * <p>No two adapters may have the same rating.
 */
@Title("Adapter Array")
public final class Day10 implements Solution<int[]> {
    private static final int MAX_STEP = 3;

    /** Gives the joltages in order, from the outlet's to the device's. */
    @Override
    public int[] parse(Input input) {
        SortedSet<Integer> jolts = new TreeSet<>(Set.of(0));
        input.forEachLine(line -> {
            int rating = line.nextInt(1, Integer.MAX_VALUE - MAX_STEP);
            if (!jolts.add(rating)) {
                throw line.error("a second adapter rated " + rating);
            }
        });
        jolts.add(jolts.last() + MAX_STEP);
        return jolts.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public Long part1(int[] jolts) {
        long[] steps = new long[MAX_STEP + 1];
        for (int i = 1; i < jolts.length; i++) {
            int step = jolts[i] - jolts[i - 1];
            if (step > MAX_STEP) {
                throw InputException.noAnswer("no adapter bridges " + jolts[i - 1] + " and " + jolts[i] + " jolts");
            }
            steps[step]++;
        }
        return steps[1] * steps[3];
    }

    @Override
    public Long part2(int[] jolts) {
        long[] ways = new long[jolts.length];
        ways[0] = 1;
        for (int to = 1; to < jolts.length; to++) {
            for (int from = to - 1; from >= 0 && jolts[to] - jolts[from] <= MAX_STEP; from--) {
                if (ways[from] > Long.MAX_VALUE - ways[to]) {
                    throw InputException.tooLarge("the count of arrangements does not fit in 64 bits");
                }
                ways[to] += ways[from];
            }
        }
        return ways[jolts.length - 1];
    }
}
