package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Point;
import aoc.kit.search.Flood;

/**
 * Walks an endless office whose walls come from a formula: the steps to one cubicle, and the places within 50 steps.
 *
 * <p>A lazy breadth-first flood computes each wall when it gets there, so the maze needs no bounds. O(places seen).
 * Part 1 gives up after 100,000 places. The params {@code x} and {@code y} name its target, and {@code steps} is the
 * reach of part 2.
 */
@Title("A Maze of Twisty Little Cubicles")
public final class Day13 implements Solution<Day13.Office> {
    private static final Point START = new Point(1, 1);
    private static final Point TARGET = new Point(31, 39);
    private static final Point EXAMPLE_TARGET = new Point(7, 4);
    private static final int EXAMPLE_NUMBER = 10;
    private static final int MAX_PLACES = 100_000;
    private static final int MAX_STEPS = 500;

    /** The designer's favourite number, and what the two parts ask. */
    public record Office(int favourite, Point target, int steps) {
        private boolean isWall(Point place) {
            long x = place.x();
            long y = place.y();
            return x < 0 || y < 0 || Long.bitCount(x * x + 3 * x + 2 * x * y + y + y * y + favourite) % 2 == 1;
        }

        private Flood<Point> flood() {
            return Flood.from(START, Point::neighbours).walls((from, to) -> isWall(to));
        }
    }

    @Override
    public Office parse(Input input) {
        int favourite = input.parseLine(line -> line.nextInt(0, Integer.MAX_VALUE));
        Point usual = TARGET;
        if (favourite == EXAMPLE_NUMBER && !input.hasParam("x") && !input.hasParam("y")) {
            input.note("the number is 10, so x and y are taken as 7 and 4; set them with --param");
            usual = EXAMPLE_TARGET;
        }
        Point target = new Point(input.param("x", usual.x()), input.param("y", usual.y()));
        return new Office(favourite, target, input.param("steps", 50, 0, MAX_STEPS));
    }

    @Override
    public Integer part1(Office office) {
        return office.flood().limit(MAX_PLACES).stream()
                .filter(reached -> reached.node().equals(office.target))
                .findFirst()
                .orElseThrow(() -> InputException.noAnswer(
                        office.target + " is walled off, or not among the nearest " + MAX_PLACES + " places"))
                .distance();
    }

    @Override
    public Long part2(Office office) {
        return office.flood().within(office.steps).stream().count();
    }
}
