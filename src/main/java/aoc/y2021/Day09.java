package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Grid;
import aoc.kit.math.TopK;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the low points of a cave's floor, and the three largest basins that drain to them.
 *
 * <p>Every location under height 9 drains to just one low point, so only nines can part two basins. A basin is then
 * a flood fill that stops at nines, with no need to follow the slopes. O(locations).
 *
 * <p>That is checked where it decides the answer: each of the three largest fills must hold one low point.
 */
@Title("Smoke Basin")
public final class Day09 implements Solution<Grid> {
    private record Basin(int size, int lowPoints) {}

    private static final char RIDGE = '9';
    private static final int LARGEST_BASINS = 3;

    /** Three basins that share this many locations have a product that fits a long. */
    private static final int MOST_LOCATIONS = 4_000_000;

    /** The heights in a frame of nines, so that every location has four neighbours. */
    @Override
    public Grid parse(Input input) {
        Grid floor = Grid.parseDigits(input);
        if (floor.size() > MOST_LOCATIONS) {
            throw InputException.tooLarge("the heightmap may have at most " + MOST_LOCATIONS + " locations");
        }
        return floor.framed(RIDGE);
    }

    @Override
    public Integer part1(Grid floor) {
        int risk = 0;
        for (int at = 0; at < floor.size(); at++) {
            if (floor.get(at) != RIDGE && isLowPoint(floor, at)) {
                risk += floor.digit(at) + 1;
            }
        }
        return risk;
    }

    @Override
    public Long part2(Grid floor) {
        Grid unfilled = floor.copy();
        List<Basin> basins = new ArrayList<>();
        for (int at = 0; at < floor.size(); at++) {
            if (unfilled.get(at) != RIDGE) {
                basins.add(fill(floor, unfilled, at));
            }
        }
        if (basins.size() < LARGEST_BASINS) {
            throw InputException.noAnswer("the nines part the floor into fewer than three basins");
        }
        long product = 1;
        for (Basin basin : TopK.of(LARGEST_BASINS, basins, Comparator.comparingInt(Basin::size))) {
            if (basin.lowPoints != 1) {
                throw InputException.noAnswer(
                        "an area between nines has " + basin.lowPoints + " low points, and a basin must have one");
            }
            product *= basin.size;
        }
        return product;
    }

    private static Basin fill(Grid floor, Grid unfilled, int start) {
        int[] steps = floor.offsets();
        IntList basin = IntList.of(start);
        unfilled.set(start, RIDGE);
        int lowPoints = 0;
        for (int i = 0; i < basin.size(); i++) {
            int at = basin.get(i);
            lowPoints += isLowPoint(floor, at) ? 1 : 0;
            for (int step : steps) {
                if (unfilled.get(at + step) != RIDGE) {
                    unfilled.set(at + step, RIDGE);
                    basin.add(at + step);
                }
            }
        }
        return new Basin(basin.size(), lowPoints);
    }

    private static boolean isLowPoint(Grid floor, int at) {
        int beside = Math.min(floor.get(at - 1), floor.get(at + 1));
        int aboveOrBelow = Math.min(floor.get(at - floor.width()), floor.get(at + floor.width()));
        return floor.get(at) < Math.min(beside, aboveOrBelow);
    }
}
