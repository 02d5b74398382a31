package aoc.y2021;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Point;
import java.util.List;

/**
 * Counts the points where lines of vents overlap: without the diagonal lines, and with them.
 *
 * <p>Each line is drawn on a map of the floor, and a point that is already drawn goes on a second map. With one bit
 * for a point, the maps stay in the processor's cache. O(area + length of the lines).
 */
@Title("Hydrothermal Venture")
public final class Day05 implements Solution<List<Day05.Vents>> {
    /** A horizontal, vertical or diagonal line, with both of its ends. */
    public record Vents(Point from, Point to) {
        boolean isDiagonal() {
            return from.x() != to.x() && from.y() != to.y();
        }
    }

    private static final int LARGEST_COORDINATE = 9999;

    @Override
    public List<Vents> parse(Input input) {
        return input.parseLines(line -> {
            int start = line.position();
            int[] ends = line.scanInts("{},{} -> {},{}", 0, LARGEST_COORDINATE);
            Vents vents = new Vents(new Point(ends[0], ends[1]), new Point(ends[2], ends[3]));
            Point span = vents.to.minus(vents.from);
            if (vents.isDiagonal() && Math.abs(span.x()) != Math.abs(span.y())) {
                throw line.moveTo(start).error("a line must be horizontal, vertical or at 45 degrees");
            }
            return vents;
        });
    }

    @Override
    public Long part1(List<Vents> lines) {
        return overlaps(lines.stream().filter(line -> !line.isDiagonal()).toList());
    }

    @Override
    public Long part2(List<Vents> lines) {
        return overlaps(lines);
    }

    private static long overlaps(List<Vents> lines) {
        Box floor = new Box(Point.ORIGIN, Point.ORIGIN);
        for (Vents line : lines) {
            floor = floor.including(line.from).including(line.to);
        }
        BitGrid once = new BitGrid(floor.max().x() + 1, floor.max().y() + 1);
        BitGrid twice = once.copy();
        for (Vents line : lines) {
            Point step = line.to.minus(line.from).signum();
            int x = line.from.x();
            int y = line.from.y();
            for (long left = line.from.chebyshev(line.to); left >= 0; left--) {
                (once.get(x, y) ? twice : once).set(x, y);
                x += step.x();
                y += step.y();
            }
        }
        return twice.count();
    }
}
