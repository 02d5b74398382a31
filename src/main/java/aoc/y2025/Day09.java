package aoc.y2025;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntSet;
import aoc.kit.collect.LongList;
import aoc.kit.geometry.Point;
import aoc.kit.math.Interval;
import aoc.kit.math.Intervals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the largest rectangle between two red tiles: anywhere, and then within the loop that the red tiles outline.
 *
 * <p>Part 2 sweeps down the floor. Every red tile that it has passed keeps its reach: the columns around it that have
 * been within the loop in every row since. A red tile in that reach closes a rectangle. A reach can narrow only just below
 * a red tile, so no other rows are visited. O(tiles^2 log tiles) at worst.
 *
 * <pre>
 *   A x x x x #      A reaches columns 0 to 5,
 *   x x x # x #      still 0 to 5,
 *   # x x B . .      and then 0 to 3, which holds B
 * </pre>
 *
 * <p>The loop may have any shape. It is whole tiles that count, so two sides that lie next to each other leave no gap.
 * Should the loop cross itself, a tile is inside if an odd number of sides lie to its left.
 */
@Title("Movie Theater")
public final class Day09 implements Solution<List<Point>> {
    private static final int FARTHEST = 1_000_000_000;
    private static final int MOST_TILES = 20_000;

    /** A straight piece of the loop, and the red tile at which it starts. */
    private record Side(Point start, Interval columns, int top, int bottom) {}

    /** A red tile, and the columns that a rectangle hanging from it can span. */
    private static final class Reach {
        private final Point corner;
        private long left = Long.MIN_VALUE;
        private long right = Long.MAX_VALUE;

        Reach(Point corner) {
            this.corner = corner;
        }

        /** Narrows to the run of tiles under the corner, and tells whether there is one. */
        boolean narrowTo(Interval[] runs) {
            for (Interval run : runs) {
                if (run.contains(corner.x())) {
                    left = Math.max(left, run.first());
                    right = Math.min(right, run.last());
                    return true;
                }
            }
            return false;
        }

        long largestTo(Point[] opposites) {
            long largest = 0;
            for (Point opposite : opposites) {
                if (left <= opposite.x() && opposite.x() <= right) {
                    largest = Math.max(largest, area(corner, opposite));
                }
            }
            return largest;
        }
    }

    @Override
    public List<Point> parse(Input input) {
        List<Point> red = input.parseLines(
                line -> new Point(line.nextInt(0, FARTHEST), line.expect(',').nextInt(0, FARTHEST)));
        if (red.size() > MOST_TILES) {
            throw InputException.tooLarge("there are more than " + MOST_TILES + " red tiles");
        }
        if (red.size() < 2) {
            throw InputException.noAnswer("a rectangle needs two red tiles");
        }
        return red;
    }

    @Override
    public Long part1(List<Point> red) {
        List<Point> across = new ArrayList<>(red);
        across.sort(Comparator.comparingInt(Point::x));
        Point[] lefts = outermost(across);
        Collections.reverse(across);
        Point[] rights = outermost(across);
        long largest = 0;
        for (Point corner : lefts) {
            largest = Math.max(largest, new Reach(corner).largestTo(rights));
        }
        return largest;
    }

    /** The tiles that lie above or below all before them. For any other, an earlier one makes as good a corner. */
    private static Point[] outermost(List<Point> tiles) {
        List<Point> outermost = new ArrayList<>();
        int top = Integer.MAX_VALUE;
        int bottom = Integer.MIN_VALUE;
        for (Point tile : tiles) {
            if (tile.y() < top || tile.y() > bottom) {
                outermost.add(tile);
                top = Math.min(top, tile.y());
                bottom = Math.max(bottom, tile.y());
            }
        }
        return outermost.toArray(Point[]::new);
    }

    @Override
    public Long part2(List<Point> red) {
        List<Side> sides = sidesFromTheTop(red);
        List<Side> inRow = new ArrayList<>();
        List<Reach> reaches = new ArrayList<>();
        int next = 0;
        long largest = 0;
        for (int y : rowsOf(red)) {
            next = advance(sides, next, inRow, y);
            Point[] corners = startReaches(inRow, y, reaches);
            next = advance(sides, next, inRow, y + 1);
            largest = Math.max(largest, closeAndNarrow(reaches, corners, tilesWithin(inRow, y + 1)));
        }
        return largest;
    }

    private static int[] rowsOf(List<Point> red) {
        IntSet rows = new IntSet();
        red.forEach(tile -> rows.add(tile.y()));
        int[] sorted = rows.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** Leaves in {@code inRow} the sides that touch a row, and gives the first side that is still to come. */
    private static int advance(List<Side> sides, int next, List<Side> inRow, int y) {
        inRow.removeIf(side -> side.bottom < y);
        while (next < sides.size() && sides.get(next).top == y) {
            inRow.add(sides.get(next++));
        }
        return next;
    }

    /** Adds a reach for each red tile of a row, and gives those tiles. */
    private static Point[] startReaches(List<Side> inRow, int y, List<Reach> reaches) {
        Interval[] runs = tilesWithin(inRow, y);
        List<Point> corners = new ArrayList<>();
        for (Side side : inRow) {
            if (side.start.y() == y) {
                Reach reach = new Reach(side.start);
                reach.narrowTo(runs);
                reaches.add(reach);
                corners.add(side.start);
            }
        }
        return corners.toArray(Point[]::new);
    }

    /** Gives the largest rectangle that ends at one of a row's corners, and carries the reaches into the row below. */
    private static long closeAndNarrow(List<Reach> reaches, Point[] corners, Interval[] runsBelow) {
        long largest = 0;
        for (int i = reaches.size() - 1; i >= 0; i--) {
            Reach reach = reaches.get(i);
            largest = Math.max(largest, reach.largestTo(corners));
            if (!reach.narrowTo(runsBelow)) {
                Collections.swap(reaches, i, reaches.size() - 1);
                reaches.remove(reaches.size() - 1);
            }
        }
        return largest;
    }

    private static List<Side> sidesFromTheTop(List<Point> red) {
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < red.size(); i++) {
            Point from = red.get(i);
            Point to = red.get((i + 1) % red.size());
            if (from.x() != to.x() && from.y() != to.y()) {
                throw new InputException("the red tiles " + from + " and " + to + " share no row or column");
            }
            Interval columns = new Interval(Math.min(from.x(), to.x()), Math.max(from.x(), to.x()));
            sides.add(new Side(from, columns, Math.min(from.y(), to.y()), Math.max(from.y(), to.y())));
        }
        sides.sort(Comparator.comparingInt(Side::top));
        return sides;
    }

    /** The sides that touch a row, and what lies between each two of those that go on below it. */
    private static Interval[] tilesWithin(List<Side> inRow, int y) {
        List<Interval> runs = new ArrayList<>();
        LongList crossings = new LongList();
        for (Side side : inRow) {
            if (side.bottom > y) {
                crossings.add(side.columns.first());
            } else {
                runs.add(side.columns);
            }
        }
        crossings.sort();
        for (int i = 0; i < crossings.size(); i += 2) {
            runs.add(new Interval(crossings.get(i), crossings.get(i + 1)));
        }
        return new Intervals(runs).parts().toArray(Interval[]::new);
    }

    private static long area(Point a, Point b) {
        return (Math.abs(a.x() - b.x()) + 1L) * (Math.abs(a.y() - b.y()) + 1L);
    }
}
