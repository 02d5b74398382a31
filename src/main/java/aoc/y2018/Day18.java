package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Grid;
import aoc.kit.math.Cycle;
import java.util.List;

/**
 * Lets acres turn from open ground to trees to lumberyards and back, for ten minutes and for a billion.
 *
 * <p>The area soon returns to an earlier state, and the loop gives any later minute. A row is one word of trees and one
 * of lumberyards, so a whole row's neighbours are counted at once. O(minutes x rows). The area may be 64 acres on a
 * side at most, and must repeat within 20,000 minutes.
 */
@Title("Settlers of The North Pole")
public final class Day18 implements Solution<Day18.Area> {
    private static final int MAX_MINUTES = 20_000;

    /** The acres at one minute. Those in neither grid are open. */
    public record Area(BitGrid trees, BitGrid yards, int minute) {
        Area next() {
            if (minute == MAX_MINUTES) {
                throw InputException.tooLarge("the area does not repeat in " + MAX_MINUTES + " minutes");
            }
            Area next = new Area(trees.copy(), yards.copy(), minute + 1);
            for (int y = 0; y < trees.height(); y++) {
                Neighbours nearTrees = new Neighbours(trees, y);
                Neighbours nearYards = new Neighbours(yards, y);
                long wooded = trees.word(0, y);
                long built = yards.word(0, y);
                long grown = ~wooded & ~built & nearTrees.atLeastThree;
                long felled = wooded & nearYards.atLeastThree;
                long supplied = built & nearYards.atLeastOne & nearTrees.atLeastOne;
                next.trees.setWord(0, y, grown | (wooded & ~felled));
                next.yards.setWord(0, y, felled | supplied);
            }
            return next;
        }

        long resourceValue() {
            return trees.count() * yards.count();
        }
    }

    /** For each acre of a row, a bit that tells whether so many of the eight around it are set. */
    private static final class Neighbours {
        long atLeastOne;
        long atLeastTwo;
        long atLeastThree;

        Neighbours(BitGrid acres, int y) {
            long above = y > 0 ? acres.word(0, y - 1) : 0;
            long below = y + 1 < acres.height() ? acres.word(0, y + 1) : 0;
            count(above);
            count(below);
            countSideways(above);
            countSideways(acres.word(0, y));
            countSideways(below);
        }

        private void countSideways(long row) {
            count(row << 1);
            count(row >>> 1);
        }

        private void count(long row) {
            atLeastThree |= atLeastTwo & row;
            atLeastTwo |= atLeastOne & row;
            atLeastOne |= row;
        }
    }

    @Override
    public Area parse(Input input) {
        Grid acres = Grid.parse(input, ".|#");
        if (Math.max(acres.width(), acres.height()) > Long.SIZE) {
            throw InputException.tooLarge("the area is more than " + Long.SIZE + " acres on a side");
        }
        return new Area(BitGrid.of(acres, '|'), BitGrid.of(acres, '#'), 0);
    }

    @Override
    public Long part1(Area start) {
        Area area = start;
        while (area.minute < 10) {
            area = area.next();
        }
        return area.resourceValue();
    }

    @Override
    public Long part2(Area start) {
        return Cycle.find(start, Area::next, area -> List.of(area.trees, area.yards))
                .stateAfter(1_000_000_000)
                .resourceValue();
    }
}
