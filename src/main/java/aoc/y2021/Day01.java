package aoc.y2021;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;

/**
 * Counts how often the sea floor gets deeper: from one reading to the next, and from one sum of three to the next.
 *
 * <p>Neighbouring windows share all readings but their outer two, so only those need comparing. O(n).
 *
 * <pre>
 *   a + b + c  &lt;  b + c + d     just when     a &lt; d
 * </pre>
 */
@Title("Sonar Sweep")
public final class Day01 implements Solution<int[]> {
    @Override
    public int[] parse(Input input) {
        IntList depths = new IntList();
        input.forEachLine(line -> depths.add(line.nextInt(0, Integer.MAX_VALUE)));
        return depths.toArray();
    }

    @Override
    public Integer part1(int[] depths) {
        return increases(depths, 1);
    }

    @Override
    public Integer part2(int[] depths) {
        return increases(depths, 3);
    }

    private static int increases(int[] depths, int window) {
        int increases = 0;
        for (int i = window; i < depths.length; i++) {
            increases += depths[i] > depths[i - window] ? 1 : 0;
        }
        return increases;
    }
}
