package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.hex.FlatTop;
import aoc.kit.hex.Hex;
import java.util.ArrayList;
import java.util.List;

/**
 * A child walks over flat-topped hexes. How many steps from home does it end, and how far did it ever get?
 *
 * <p>In axial coordinates each step is an offset and a distance is a formula, so no search is needed. O(steps).
 */
@Title("Hex Ed")
public final class Day11 implements Solution<List<FlatTop>> {
    @Override
    public List<FlatTop> parse(Input input) {
        List<FlatTop> steps = new ArrayList<>(input.text().length() / "n,".length() + 1);
        Cursor cursor = input.cursor();
        do {
            steps.add(readStep(cursor));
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
    public Long part1(List<FlatTop> steps) {
        Hex child = Hex.ORIGIN;
        for (FlatTop step : steps) {
            child = child.move(step);
        }
        return child.distance(Hex.ORIGIN);
    }

    @Override
    public Long part2(List<FlatTop> steps) {
        Hex child = Hex.ORIGIN;
        long furthest = 0;
        for (FlatTop step : steps) {
            child = child.move(step);
            furthest = Math.max(furthest, child.distance(Hex.ORIGIN));
        }
        return furthest;
    }
}
