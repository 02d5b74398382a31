package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.GridSearch;

/**
 * Finds the fewest steps to the top of a hill, climbing at most one level a step: from S, and from any lowest square.
 *
 * <p>Every climb ends at E, so a breadth-first search walks down from there with the rule reversed: a step may drop
 * one level at most, and rise any number. Part 2 then needs one search, not one for each lowest square. O(squares).
 *
 * <pre>
 *   w x y E      3 2 1 0
 *   v z x w      4 3 2 3      steps from E
 * </pre>
 */
@Title("Hill Climbing Algorithm")
public final class Day12 implements Solution<Day12.Hill> {
    /** The elevations from a to z, and where the marks S and E stood. */
    public record Hill(Grid elevations, Point start, Point top) {}

    @Override
    public Hill parse(Input input) {
        Grid elevations = Grid.parse(input, "abcdefghijklmnopqrstuvwxyzSE");
        Point start = onlySquareMarked('S', input, elevations);
        Point top = onlySquareMarked('E', input, elevations);
        elevations.set(start, 'a');
        elevations.set(top, 'z');
        return new Hill(elevations, start, top);
    }

    private static Point onlySquareMarked(char mark, Input input, Grid map) {
        Point square = map.find(mark).orElseThrow(() -> new InputException("the heightmap has no '" + mark + "'"));
        int second = input.text().indexOf(mark, input.text().indexOf(mark) + 1);
        if (second >= 0) {
            throw input.errorAt(second, "a second '" + mark + "': the heightmap must have just one");
        }
        return square;
    }

    @Override
    public Integer part1(Hill hill) {
        return descent(hill).distanceTo(hill.start).orElseThrow(() -> noPathFrom("S"));
    }

    @Override
    public Integer part2(Hill hill) {
        return descent(hill).distanceToAny("a").orElseThrow(() -> noPathFrom("elevation a"));
    }

    private static GridSearch descent(Hill hill) {
        return GridSearch.from(hill.elevations, hill.top).stepping((from, to) -> to >= from - 1);
    }

    private static InputException noPathFrom(String where) {
        return InputException.noAnswer("no path climbs from " + where + " to E");
    }
}
