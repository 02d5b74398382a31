package aoc.y2020;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import java.math.BigInteger;
import java.util.List;

/**
 * Counts the trees that a toboggan hits on straight runs down a map that repeats to the right.
 *
 * <p>The column is taken modulo the width, so the map is never copied. The square that a run starts on is not counted.
 * The product of part 2 often outgrows 32 bits. O(rows).
 */
@Title("Toboggan Trajectory")
public final class Day03 implements Solution<Grid> {
    private record Slope(int right, int down) {}

    private static final Slope FIRST_SLOPE = new Slope(3, 1);
    private static final List<Slope> SLOPES =
            List.of(new Slope(1, 1), FIRST_SLOPE, new Slope(5, 1), new Slope(7, 1), new Slope(1, 2));

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, ".#");
    }

    @Override
    public Integer part1(Grid map) {
        return treesHit(map, FIRST_SLOPE);
    }

    @Override
    public BigInteger part2(Grid map) {
        return SLOPES.stream()
                .map(slope -> BigInteger.valueOf(treesHit(map, slope)))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    private static int treesHit(Grid map, Slope slope) {
        int trees = 0;
        int x = 0;
        for (int y = slope.down; y < map.height(); y += slope.down) {
            x = (x + slope.right) % map.width();
            trees += map.get(x, y) == '#' ? 1 : 0;
        }
        return trees;
    }
}
