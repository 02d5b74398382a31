package aoc.y2015;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Point;
import aoc.kit.math.Numbers;

/**
 * Finds the code at a row and column of a table that is filled diagonal by diagonal, each code a multiple of the last.
 *
 * <p>The diagonals before a cell's own hold a triangular number of codes, and its column says how far along its own it
 * is. So many multiplications are one modular power. O(log(row + column)).
 *
 * <pre>
 *   0 2 5
 *   1 4        codes before each cell
 *   3
 * </pre>
 */
@Title("Let It Snow")
public final class Day25 implements Solution<Point> {
    private static final String MESSAGE =
            "To continue, please consult the code grid in the manual. Enter the code at row {}, column {}.";
    private static final int MAX_PLACE = 1_000_000_000;
    private static final long FIRST_CODE = 20_151_125;
    private static final long FACTOR = 252_533;
    private static final long MODULUS = 33_554_393;

    @Override
    public Point parse(Input input) {
        int[] place = input.parseLine(line -> line.scanInts(MESSAGE, 1, MAX_PLACE));
        return new Point(place[1], place[0]);
    }

    @Override
    public Long part1(Point cell) {
        long diagonals = cell.x() + cell.y() - 2L;
        long codesBefore = diagonals * (diagonals + 1) / 2 + cell.x() - 1;
        return FIRST_CODE * Numbers.modPow(FACTOR, codesBefore, MODULUS) % MODULUS;
    }
}
