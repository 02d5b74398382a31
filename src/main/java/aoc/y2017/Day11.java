package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.hex.FlatTop;
import aoc.kit.hex.Hex;

/**
 * A child walks over flat-topped hexes. How many steps from home does it end, and how far did it ever get?
 *
 * <p>In axial coordinates each step is an offset and a distance is a formula, so one pass over the steps answers both,
 * in O(n) time and constant space.
 */
@Title("Hex Ed")
public final class Day11 implements Solution<Day11.Walk> {
    /** Distances from home, in steps. */
    public record Walk(long atTheEnd, long furthest) {}

    @Override
    public Walk parse(Input input) {
        Hex child = Hex.ORIGIN;
        long furthest = 0;
        Cursor cursor = input.cursor();
        do {
            child = child.move(step(cursor));
            furthest = Math.max(furthest, child.distance(Hex.ORIGIN));
        } while (cursor.skip(','));
        if (cursor.endLine().hasNext()) {
            throw cursor.expected("the end of the input");
        }
        return new Walk(child.distance(Hex.ORIGIN), furthest);
    }

    private static FlatTop step(Cursor cursor) {
        boolean north = cursor.nextOf("ns") == 0;
        if (cursor.skip('e')) {
            return north ? FlatTop.NE : FlatTop.SE;
        } else if (cursor.skip('w')) {
            return north ? FlatTop.NW : FlatTop.SW;
        }
        return north ? FlatTop.N : FlatTop.S;
    }

    @Override
    public Long part1(Walk walk) {
        return walk.atTheEnd;
    }

    @Override
    public Long part2(Walk walk) {
        return walk.furthest;
    }
}
