package aoc.y2018;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.parallel.Parallel;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the square of fuel cells with the most power: of side 3, and of any side.
 *
 * <p>A table holds the power of all cells above and to the left of each corner, so a square's power is four look-ups.
 * Every square of every side is tried: O(n^3) for a grid of side n, which is the parameter {@code size}. Of equal
 * squares the smallest wins, and then the first in reading order.
 *
 * <pre>
 *   a---b
 *   |   |      power = d - b - c + a
 *   c---d
 * </pre>
 */
@Title("Chronal Charge")
public final class Day11 implements Solution<int[][]> {
    private static final int MAX_SERIAL = 1_000_000;
    private static final int MAX_SIZE = 1000;

    private record Square(int x, int y, int side, int power) {}

    @Override
    public int[][] parse(Input input) {
        int serial = input.parseLine(line -> line.nextInt(0, MAX_SERIAL));
        int size = input.param("size", 300, 3, MAX_SIZE);
        int[][] sums = new int[size + 1][size + 1];
        for (int y = 1; y <= size; y++) {
            int row = 0;
            for (int x = 1; x <= size; x++) {
                long rack = x + 10;
                row += (int) ((rack * y + serial) * rack / 100 % 10) - 5;
                sums[y][x] = sums[y - 1][x] + row;
            }
        }
        return sums;
    }

    @Override
    public String part1(int[][] sums) {
        Square best = strongest(sums, 3);
        return best.x + "," + best.y;
    }

    @Override
    public String part2(int[][] sums) {
        List<Square> bySide = Parallel.map(sums.length - 1, i -> strongest(sums, i + 1));
        Square best = Collections.max(bySide, Comparator.comparingInt(Square::power));
        return best.x + "," + best.y + "," + best.side;
    }

    private static Square strongest(int[][] sums, int side) {
        Square best = null;
        int most = Integer.MIN_VALUE;
        for (int y = 0; y + side < sums.length; y++) {
            int[] top = sums[y];
            int[] bottom = sums[y + side];
            for (int x = 0; x < top.length - side; x++) {
                int power = bottom[x + side] - top[x + side] - bottom[x] + top[x];
                if (power > most) {
                    most = power;
                    best = new Square(x + 1, y + 1, side, power);
                }
            }
        }
        return best;
    }
}
