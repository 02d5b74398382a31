package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.DisjointSets;
import aoc.y2022.Droplet.Column;

/**
 * Measures the surface of a droplet made of unit cubes: all of it, and then only what steam can reach from outside.
 *
 * <p>The droplet is cut into columns along z. Air beyond a column's first or last cube is outside, so only the gaps
 * between its cubes are in doubt. Each gap is joined to the air that it touches in the four columns beside it. A gap
 * that is then not joined to the outside is trapped, and the faces round it are no part of the exterior.
 *
 * <pre>
 *   ~ ~ # # # # # ~      # lava
 *   ~ # . . # ~ ~ #      ~ steam
 *   ~ ~ # # # ~ # ~      . trapped air         z runs to the right
 * </pre>
 *
 * <p>A gap of any length is one item, so this takes O(n log n) for n cubes however far apart they lie. A cube that is
 * listed twice counts once.
 *
 * <p>There may be 2 million cubes, with coordinates of 18 digits.
 */
@Title("Boiling Boulders")
public final class Day18 implements Solution<Droplet> {
    private static final long FARTHEST = 999_999_999_999_999_999L;
    private static final int MOST_CUBES = 2_000_000;

    @Override
    public Droplet parse(Input input) {
        Droplet droplet = new Droplet();
        int cubes = 0;
        Cursor cursor = input.cursor();
        do {
            if (++cubes > MOST_CUBES) {
                throw InputException.tooLarge("a droplet may have " + MOST_CUBES + " cubes");
            }
            droplet.add(coordinate(cursor), coordinate(cursor.expect(',')), coordinate(cursor.expect(',')));
        } while (cursor.endLine().hasNext());
        droplet.finish();
        return droplet;
    }

    private static long coordinate(Cursor cursor) {
        return cursor.nextLong(-FARTHEST, FARTHEST);
    }

    /** A cube has six faces, and two cubes that touch hide one each. */
    @Override
    public Integer part1(Droplet droplet) {
        int touching = 0;
        for (Column column : droplet.columns()) {
            touching += column.touchingPairs();
        }
        return 6 * droplet.size() - 2 * touching;
    }

    @Override
    public Integer part2(Droplet droplet) {
        DisjointSets air = new DisjointSets(droplet.size());
        int[] facesRound = new int[droplet.size()];
        for (Column column : droplet.columns()) {
            for (int cube = 1; cube < column.size(); cube++) {
                if (column.hasGapBelow(cube)) {
                    int gap = column.gapBelow(cube);
                    facesRound[gap] = 2; // its floor and its ceiling
                    for (Column side : column.sides()) {
                        facesRound[gap] += joinToSide(air, gap, column.z(cube - 1), column.z(cube), side);
                    }
                }
            }
        }
        int exterior = part1(droplet);
        for (int gap = 0; gap < facesRound.length; gap++) {
            exterior -= facesRound[gap] == 0 || air.areJoined(gap, Droplet.OUTSIDE) ? 0 : facesRound[gap];
        }
        return exterior;
    }

    /** Joins a gap to the air that it touches in a column beside it, and counts the cubes that it touches there. */
    private static int joinToSide(DisjointSets air, int gap, long floor, long ceiling, Column side) {
        int first = side.firstAbove(floor);
        long below = floor;
        for (int cube = first; ; cube++) {
            long above = cube < side.size() ? Math.min(side.z(cube), ceiling) : ceiling;
            if (above - below > 1) {
                air.join(gap, side.gapBelow(cube));
            }
            if (above == ceiling) {
                return cube - first;
            }
            below = above;
        }
    }
}
