package aoc.y2019;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds where two wires cross: nearest to the port that both start from, and soonest along the wires.
 *
 * <p>A wire has few segments and many cells, so segments are compared in pairs. Each is a box one cell thick, and two
 * of them share a smaller box: one cell where they cross, or a stretch where they run together. Only a few cells of a
 * stretch can be the best: its ends, since steps change evenly along it, and those nearest to the port. O(segments^2).
 */
@Title("Crossed Wires")
public final class Day03 implements Solution<Day03.Wires> {
    private static final int LONGEST_MOVE = 100_000;
    private static final int MOST_MOVES = 10_000;

    /** A straight piece of wire, which begins at {@code start} after so many steps. */
    public record Segment(Point start, long steps, int left, int right, int top, int bottom) {
        static Segment between(Point start, Point end, long steps) {
            return new Segment(
                    start,
                    steps,
                    Math.min(start.x(), end.x()),
                    Math.max(start.x(), end.x()),
                    Math.min(start.y(), end.y()),
                    Math.max(start.y(), end.y()));
        }

        boolean meets(Segment other) {
            return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
        }

        Point nearestTo(Point cell) {
            return new Point(Math.max(left, Math.min(right, cell.x())), Math.max(top, Math.min(bottom, cell.y())));
        }

        long stepsTo(Point cell) {
            return steps + start.manhattan(cell);
        }
    }

    /** The segments of each wire. */
    public record Wires(List<Segment> first, List<Segment> second) {}

    private record Crossing(long distance, long steps) {}

    @Override
    public Wires parse(Input input) {
        List<List<Segment>> wires = input.parseLines(Day03::wire);
        if (wires.size() != 2) {
            throw input.errorAt(Math.min(2, wires.size() - 1), 0, "expected 2 wires, found " + wires.size());
        }
        return new Wires(wires.get(0), wires.get(1));
    }

    private static List<Segment> wire(Cursor line) {
        List<Segment> segments = new ArrayList<>();
        Point start = Point.ORIGIN;
        long steps = 0;
        do {
            if (segments.size() == MOST_MOVES) {
                throw InputException.tooLarge("a wire may have at most " + MOST_MOVES + " moves");
            }
            Point end = start.move(Direction.ALL.get(line.nextOf("URDL")), line.nextInt(0, LONGEST_MOVE));
            segments.add(Segment.between(start, end, steps));
            steps += start.manhattan(end);
            start = end;
        } while (line.skip(','));
        return segments;
    }

    @Override
    public Long part1(Wires wires) {
        return crossings(wires).stream().mapToLong(Crossing::distance).min().orElseThrow(Day03::neverCross);
    }

    @Override
    public Long part2(Wires wires) {
        return crossings(wires).stream().mapToLong(Crossing::steps).min().orElseThrow(Day03::neverCross);
    }

    private static Set<Crossing> crossings(Wires wires) {
        Set<Crossing> crossings = new HashSet<>();
        Segment[] second = wires.second.toArray(Segment[]::new);
        for (Segment one : wires.first) {
            for (Segment other : second) {
                if (one.meets(other)) {
                    addBestCells(one, other, crossings);
                }
            }
        }
        return crossings;
    }

    /** The port itself is no crossing, so the cells beside it are aimed at, and the two ends. */
    private static void addBestCells(Segment one, Segment other, Set<Crossing> crossings) {
        List<Point> aims = new ArrayList<>(Point.ORIGIN.neighbours());
        aims.add(new Point(one.left, one.top));
        aims.add(new Point(one.right, one.bottom));
        for (Point aim : aims) {
            Point cell = other.nearestTo(one.nearestTo(aim));
            if (!cell.equals(Point.ORIGIN)) {
                crossings.add(new Crossing(cell.manhattan(Point.ORIGIN), one.stepsTo(cell) + other.stepsTo(cell)));
            }
        }
    }

    private static InputException neverCross() {
        return InputException.noAnswer("the wires never cross");
    }
}
