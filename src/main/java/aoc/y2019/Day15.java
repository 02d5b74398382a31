package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.PointSet;
import aoc.kit.search.GridSearch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A droid feels its way through an unknown maze to the oxygen system, from which oxygen then spreads.
 *
 * <p>The droid maps the maze depth first: it tries each cell beside it that it has not tried yet, and steps back when
 * there is none. One breadth-first search from the system then answers both parts, as the distance to the start and
 * the greatest distance. The maze may have loops and rooms. Time is O(cells).
 */
@Title("Oxygen System")
public final class Day15 implements Solution<Intcode> {
    static final char WALL = '#';
    static final char OPEN = '.';

    /** In the order of their commands, which count from 1. */
    private static final List<Direction> MOVES = List.of(Direction.UP, Direction.DOWN, Direction.LEFT, Direction.RIGHT);

    private static final int HIT_WALL = 0;
    private static final int FOUND_SYSTEM = 2;
    private static final int FARTHEST = 500;
    private static final long STEPS = 5_000_000;

    /** What the droid cannot reach counts as wall. */
    record Maze(Grid map, Point start, Point system) {
        GridSearch fromSystem() {
            return GridSearch.from(map, system).walls(String.valueOf(WALL));
        }
    }

    @Override
    public Intcode parse(Input input) {
        return Intcode.parse(input, STEPS);
    }

    @Override
    public Integer part1(Intcode droid) {
        Maze maze = explore(droid);
        return maze.fromSystem().distanceTo(maze.start).orElseThrow();
    }

    @Override
    public Integer part2(Intcode droid) {
        return explore(droid).fromSystem().distances().values().max().orElseThrow();
    }

    static Maze explore(Intcode droid) {
        Point at = Point.ORIGIN;
        List<Point> open = new ArrayList<>(List.of(at));
        PointSet tried = new PointSet();
        PointSet systems = new PointSet();
        Deque<Direction> wayBack = new ArrayDeque<>();
        tried.add(at);
        for (Direction way; (way = untried(at, tried)) != null || !wayBack.isEmpty(); ) {
            boolean onward = way != null;
            Direction move = onward ? way : wayBack.pop();
            Point next = at.move(move);
            tried.add(next);
            int status = droid.send(MOVES.indexOf(move) + 1).receive("a status", HIT_WALL, FOUND_SYSTEM);
            if (status == HIT_WALL) {
                if (!onward) {
                    throw new InputException("the droid finds a wall where it has just been");
                }
                continue;
            }
            at = next;
            if (at.chebyshev(Point.ORIGIN) > FARTHEST) {
                throw InputException.tooLarge("the maze may reach " + FARTHEST + " cells from the start");
            }
            if (status == FOUND_SYSTEM) {
                systems.add(at);
            }
            if (onward) {
                open.add(at);
                wayBack.push(move.opposite());
            }
        }
        if (systems.size() != 1) {
            throw InputException.noAnswer("the droid finds " + systems.size() + " oxygen systems, not one");
        }
        return chart(open, systems.toList().get(0));
    }

    /** A way to a cell that has not been tried, or null. */
    private static Direction untried(Point at, PointSet tried) {
        for (Direction way : MOVES) {
            if (!tried.contains(at.move(way))) {
                return way;
            }
        }
        return null;
    }

    private static Maze chart(List<Point> open, Point system) {
        Box box = Box.around(open).grow(1);
        Grid map = new Grid((int) box.width(), (int) box.height(), WALL);
        open.forEach(cell -> map.set(cell.minus(box.min()), OPEN));
        return new Maze(map, Point.ORIGIN.minus(box.min()), system.minus(box.min()));
    }
}
