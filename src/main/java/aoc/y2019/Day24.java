package aoc.y2019;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.math.Cycle;
import java.util.Arrays;

/**
 * Lets bugs live and die on a 5 x 5 grid until a layout repeats, and then on grids nested in each other's centres.
 *
 * <p>A layout is 25 bits in reading order, which is also its biodiversity rating. Shifting it by 1 or 5 lines every
 * tile up with one of its neighbours, so a few bit operations apply the rule to all tiles at once. Only the four gates,
 * which touch a whole edge of the level inside, have their neighbours counted one at a time. O(minutes^2).
 *
 * <pre>
 *    0  1   2   3  4
 *    5  6  [7]  8  9
 *   10 [11]   [13] 14      the gates
 *   15 16 [17] 18 19
 *   20 21  22  23 24
 * </pre>
 *
 * <p>The parameter {@code minutes} is for part 2, in which the centre is no tile and so holds no bug.
 */
@Title("Planet of Discord")
public final class Day24 implements Solution<Day24.Scan> {
    private static final int SIDE = 5;
    private static final int MOST_MINUTES = 5000;
    private static final int ALL_TILES = (1 << SIDE * SIDE) - 1;
    private static final int CENTRE = 1 << 12;

    private static final Gate TOP = new Gate(1 << 7, 0b11111);
    private static final Gate BOTTOM = new Gate(1 << 17, TOP.edge << 4 * SIDE);
    private static final Gate LEFT = new Gate(1 << 11, 0b00001_00001_00001_00001_00001);
    private static final Gate RIGHT = new Gate(1 << 13, LEFT.edge << 4);

    /** The layout at the start, and the minutes of part 2. */
    public record Scan(int bugs, int minutes) {}

    /** A tile beside the centre, and the edge that it touches in the level inside. */
    private record Gate(int tile, int edge) {
        /** The tiles of a level that have a neighbouring bug in this gate of the level outside. */
        int reachFrom(int outer) {
            return (outer & tile) == 0 ? 0 : edge;
        }

        /** The gate's tile if it has a bug in the next minute, or else none. */
        int next(int bugs, int inner) {
            int beside = tile << 1 | tile >> 1 | tile << SIDE | tile >> SIDE;
            int neighbours = Integer.bitCount(bugs & beside) + Integer.bitCount(inner & edge);
            return (neighbours == 1 ? tile : 0) | (neighbours == 2 ? tile & ~bugs : 0);
        }
    }

    @Override
    public Scan parse(Input input) {
        Grid grid = Grid.parse(input, ".#");
        if (grid.width() != SIDE || grid.height() != SIDE) {
            throw input.errorAt(0, 0, "expected 5 x 5 tiles, found " + grid.width() + " x " + grid.height());
        }
        int bugs = grid.findAll('#').stream()
                .mapToInt(bug -> 1 << SIDE * bug.y() + bug.x())
                .sum();
        return new Scan(bugs, input.param("minutes", 200, 0, MOST_MINUTES));
    }

    @Override
    public Integer part1(Scan scan) {
        Cycle<Integer> layouts = Cycle.find(scan.bugs, bugs -> next(bugs, 0));
        return layouts.stateAfter(layouts.start());
    }

    @Override
    public Integer part2(Scan scan) {
        // Bugs take two minutes to cross a level. An empty level at each end spares the loop a test.
        int middle = scan.minutes / 2 + 2;
        int[] levels = new int[2 * middle + 1];
        levels[middle] = scan.bugs & ~CENTRE;
        for (int minute = 0; minute < scan.minutes; minute++) {
            int reach = minute / 2 + 1;
            int outer = 0;
            for (int level = middle - reach; level <= middle + reach; level++) {
                int bugs = levels[level];
                levels[level] = nextNested(bugs, outer, levels[level + 1]);
                outer = bugs;
            }
        }
        return Arrays.stream(levels).map(Integer::bitCount).sum();
    }

    private static int nextNested(int bugs, int outer, int inner) {
        int plainTiles = ~(CENTRE | TOP.tile | BOTTOM.tile | LEFT.tile | RIGHT.tile);
        int gates = TOP.next(bugs, inner) | BOTTOM.next(bugs, inner) | LEFT.next(bugs, inner) | RIGHT.next(bugs, inner);
        return next(bugs, outer) & plainTiles | gates;
    }

    /** The layout a minute later, if nothing is nested in it. */
    private static int next(int bugs, int outer) {
        int above = bugs << SIDE | TOP.reachFrom(outer);
        int below = bugs >> SIDE | BOTTOM.reachFrom(outer);
        int left = (bugs & ~RIGHT.edge) << 1 | LEFT.reachFrom(outer);
        int right = (bugs & ~LEFT.edge) >> 1 | RIGHT.reachFrom(outer);
        int oneOrMore = above | below | left | right;
        int twoOrMore = above & below | left & right | (above | below) & (left | right);
        int threeOrMore = above & below & (left | right) | left & right & (above | below);
        return oneOrMore & ~(threeOrMore | bugs & twoOrMore) & ALL_TILES;
    }
}
