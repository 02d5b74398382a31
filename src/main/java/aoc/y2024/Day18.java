package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.DisjointSets;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.GridSearch;
import java.util.List;

/**
 * Crosses a square of memory while bytes fall into it: the fewest steps early on, and the byte that cuts the last path.
 *
 * <p>Part 1 is a breadth-first search. Part 2 runs time backwards: with all bytes fallen, it takes them away from the
 * last to the first and joins each freed cell to its free neighbours, until the corners are joined. O(cells).
 *
 * <p>The parameters {@code size} and {@code bytes} are 71 and 1024, or 7 and 12 if all coordinates are under 7.
 */
@Title("RAM Run")
public final class Day18 implements Solution<Day18.Memory> {
    private static final int SIZE = 71;
    private static final int BYTES = 1024;
    private static final int SMALL_SIZE = 7;
    private static final int SMALL_BYTES = 12;
    private static final int MOST_SIZE = 2000;

    /** The side of the square, where the bytes fall, and how many have fallen in part 1. */
    public record Memory(int size, List<Point> bytes, int fallenEarly) {}

    @Override
    public Memory parse(Input input) {
        int given = input.param("size", SIZE, 1, MOST_SIZE);
        List<Point> bytes = input.parseLines(
                line -> new Point(line.nextInt(0, given - 1), line.expect(',').nextInt(0, given - 1)));
        boolean small = bytes.stream().allMatch(at -> at.x() < SMALL_SIZE && at.y() < SMALL_SIZE);
        int size = parameter(input, "size", small, SMALL_SIZE, SIZE);
        return new Memory(size, bytes, parameter(input, "bytes", size == SMALL_SIZE && small, SMALL_BYTES, BYTES));
    }

    private static int parameter(Input input, String name, boolean small, int ifSmall, int otherwise) {
        if (small && !input.hasParam(name)) {
            input.note("all coordinates are under " + SMALL_SIZE + ", so " + name + " is taken as " + ifSmall
                    + "; set it with --param " + name + "=N");
        }
        return input.param(name, small ? ifSmall : otherwise, 0, Integer.MAX_VALUE);
    }

    @Override
    public Integer part1(Memory memory) {
        Grid space = new Grid(memory.size, memory.size, '.');
        memory.bytes.stream().limit(memory.fallenEarly).forEach(at -> space.set(at, '#'));
        if (space.get(Point.ORIGIN) == '#') {
            throw InputException.noAnswer("a byte has fallen on the start");
        }
        return GridSearch.from(space, Point.ORIGIN)
                .walls("#")
                .distanceTo(space.point(space.size() - 1))
                .orElseThrow(() -> InputException.noAnswer("the fallen bytes leave no path to the exit"));
    }

    @Override
    public String part2(Memory memory) {
        Grid space = new Grid(memory.size, memory.size, '.').framed('#');
        // A byte that falls on another changes nothing.
        IntList corrupted = new IntList();
        for (Point at : memory.bytes) {
            int cell = space.index(at.x() + 1, at.y() + 1);
            if (space.get(cell) == '.') {
                space.set(cell, '#');
                corrupted.add(cell);
            }
        }
        DisjointSets regions = new DisjointSets(space.size());
        int[] steps = space.offsets();
        for (int cell = 0; cell < space.size(); cell++) {
            if (space.get(cell) == '.') {
                joinNeighbours(space, cell, steps, regions);
            }
        }
        int start = space.index(1, 1);
        int exit = space.index(memory.size, memory.size);
        Point last = null;
        while (space.get(start) == '#' || !regions.areJoined(start, exit)) {
            int cell = corrupted.removeLast();
            space.set(cell, '.');
            joinNeighbours(space, cell, steps, regions);
            last = space.point(cell);
        }
        if (last == null) {
            throw InputException.noAnswer("a path to the exit is still open when all bytes have fallen");
        }
        return (last.x() - 1) + "," + (last.y() - 1);
    }

    private static void joinNeighbours(Grid space, int cell, int[] steps, DisjointSets regions) {
        for (int step : steps) {
            if (space.get(cell + step) == '.') {
                regions.join(cell, cell + step);
            }
        }
    }
}
