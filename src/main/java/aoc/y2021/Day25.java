package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import java.util.List;

/**
 * Moves two herds of sea cucumbers, east and then south on a floor that wraps round, until none can move.
 *
 * <p>A herd is a grid of bits, so it moves all at once: shift it, keep the cucumbers that land on free cells, and
 * shift those back to find the cells that they left. O(steps × cells / 64).
 *
 * <p>Herds may also circle for ever. The floor is remembered at steps 1, 2, 4, 8 and so on, and to see it again proves
 * that they do.
 */
@Title("Sea Cucumber")
public final class Day25 implements Solution<Grid> {
    private static final int MOST_STEPS = 100_000;

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, ".>v");
    }

    @Override
    public Integer part1(Grid floor) {
        BitGrid east = BitGrid.of(floor, '>');
        BitGrid south = BitGrid.of(floor, 'v');
        BitGrid arrived = east.copy();
        BitGrid left = east.copy();
        List<BitGrid> remembered = List.of();
        for (int step = 1; step <= MOST_STEPS; step++) {
            boolean eastMoved = move(east, Direction.RIGHT, south, arrived, left);
            boolean southMoved = move(south, Direction.DOWN, east, arrived, left);
            if (!eastMoved && !southMoved) {
                return step;
            }
            if (remembered.equals(List.of(east, south))) {
                throw InputException.noAnswer("the sea cucumbers never stop");
            }
            if (Integer.bitCount(step) == 1) {
                remembered = List.of(east.copy(), south.copy());
            }
        }
        throw InputException.tooLarge("the sea cucumbers may move for " + MOST_STEPS + " steps");
    }

    /** Moves a herd and tells whether any of it could. The last two grids are only room to work in. */
    private static boolean move(BitGrid herd, Direction way, BitGrid others, BitGrid arrived, BitGrid left) {
        arrived.setToWrapped(herd, way.dx(), way.dy()).andNot(herd).andNot(others);
        herd.or(arrived).andNot(left.setToWrapped(arrived, -way.dx(), -way.dy()));
        return !arrived.isEmpty();
    }
}
