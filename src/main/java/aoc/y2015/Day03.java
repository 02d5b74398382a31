package aoc.y2015;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.PointSet;
import java.util.List;

/**
 * Counts the houses that get a present when one Santa follows a list of moves, and when two take the moves in turn.
 *
 * <p>The Santas never affect each other, so each walks his whole share of the moves into one set of houses. O(moves).
 */
@Title("Perfectly Spherical Houses in a Vacuum")
public final class Day03 implements Solution<List<Direction>> {
    private static final String ARROWS = "^>v<";

    @Override
    public List<Direction> parse(Input input) {
        String arrows = input.parseLine(line -> line.nextRun(ARROWS));
        return arrows.chars().mapToObj(arrow -> Direction.of((char) arrow)).toList();
    }

    @Override
    public Integer part1(List<Direction> moves) {
        return housesVisited(moves, 1);
    }

    @Override
    public Integer part2(List<Direction> moves) {
        return housesVisited(moves, 2);
    }

    private static int housesVisited(List<Direction> moves, int santas) {
        PointSet houses = new PointSet();
        houses.add(Point.ORIGIN);
        for (int santa = 0; santa < santas; santa++) {
            Point house = Point.ORIGIN;
            for (int turn = santa; turn < moves.size(); turn += santas) {
                house = house.move(moves.get(turn));
                houses.add(house);
            }
        }
        return houses.size();
    }
}
