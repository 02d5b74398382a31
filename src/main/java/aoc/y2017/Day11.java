package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.hex.FlatTop;
import aoc.kit.hex.Hex;

/**
 * A child walks over flat-topped hexes. How many steps from home does it end, and how far did it ever get?
 *
 * <p>In axial coordinates each step is an offset and a distance is a formula, so no search is needed. O(steps).
 */
@Title("Hex Ed")
public final class Day11 implements Solution<IntList> {
    private static final FlatTop[] DIRECTIONS = FlatTop.values();

    /** Each step as an index into the directions. */
    @Override
    public IntList parse(Input input) {
        IntList steps = new IntList(input.text().length() / "n,".length() + 1);
        Cursor cursor = input.cursor();
        do {
            steps.add(readStep(cursor).ordinal());
        } while (cursor.skip(','));
        if (cursor.endLine().hasNext()) {
            throw cursor.expected("the end of the input");
        }
        return steps;
    }

    private static FlatTop readStep(Cursor cursor) {
        boolean north = cursor.nextOf("ns") == 0;
        if (cursor.skip('e')) {
            return north ? FlatTop.NE : FlatTop.SE;
        } else if (cursor.skip('w')) {
            return north ? FlatTop.NW : FlatTop.SW;
        }
        return north ? FlatTop.N : FlatTop.S;
    }

    @Override
    public Long part1(IntList steps) {
        Hex child = Hex.ORIGIN;
        for (int i = 0; i < steps.size(); i++) {
            child = child.move(DIRECTIONS[steps.get(i)]);
        }
        return child.distance(Hex.ORIGIN);
    }

    @Override
    public Long part2(IntList steps) {
        Hex child = Hex.ORIGIN;
        long furthest = 0;
        for (int i = 0; i < steps.size(); i++) {
            child = child.move(DIRECTIONS[steps.get(i)]);
            furthest = Math.max(furthest, child.distance(Hex.ORIGIN));
        }
        return furthest;
    }
}
