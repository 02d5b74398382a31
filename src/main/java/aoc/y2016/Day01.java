package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.PointSet;
import java.util.List;

/**
 * Follows turns and walks through a street grid: how far away is the end, and the first corner that is passed twice?
 *
 * <p>Part 1 takes each walk at once. Part 2 goes block by block and remembers every corner, the start too. O(blocks).
 */
@Title("No Time for a Taxicab")
public final class Day01 implements Solution<List<Day01.Walk>> {
    private static final int MAX_BLOCKS = 1_000_000;

    /** A quarter turn, then so many blocks ahead. */
    public record Walk(boolean left, int blocks) {
        Direction turn(Direction facing) {
            return left ? facing.turnLeft() : facing.turnRight();
        }
    }

    @Override
    public List<Walk> parse(Input input) {
        List<Walk> walks = input.parseLine(line ->
                line.nextList(", ", walk -> new Walk(walk.nextOf("LR") == 0, walk.nextInt(0, MAX_BLOCKS))));
        if (walks.stream().mapToLong(Walk::blocks).sum() > MAX_BLOCKS) {
            throw InputException.tooLarge("the route may be " + MAX_BLOCKS + " blocks long");
        }
        return walks;
    }

    @Override
    public Long part1(List<Walk> walks) {
        Point at = Point.ORIGIN;
        Direction facing = Direction.UP;
        for (Walk walk : walks) {
            facing = walk.turn(facing);
            at = at.move(facing, walk.blocks);
        }
        return at.manhattan(Point.ORIGIN);
    }

    @Override
    public Long part2(List<Walk> walks) {
        Point at = Point.ORIGIN;
        Direction facing = Direction.UP;
        PointSet visited = new PointSet();
        visited.add(at);
        for (Walk walk : walks) {
            facing = walk.turn(facing);
            for (int block = 0; block < walk.blocks; block++) {
                at = at.move(facing);
                if (!visited.add(at)) {
                    return at.manhattan(Point.ORIGIN);
                }
            }
        }
        throw InputException.noAnswer("no place is visited twice");
    }
}
