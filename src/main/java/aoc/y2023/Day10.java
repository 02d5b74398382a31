package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.LongPoint;
import aoc.kit.geometry.Point;
import aoc.kit.geometry.Polygon;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Follows the loop of pipes through S, to find its farthest tile and the number of tiles that it encloses.
 *
 * <p>The loop's bends are the corners of a polygon through the tiles' centres. The farthest tile is half its outline
 * away, and Pick's theorem counts the tiles inside from its area. O(tiles).
 *
 * <pre>
 *   F - - 7
 *   | . . |      area 6, outline 10: 6 - 10 / 2 + 1 = 2 tiles inside
 *   L - - S
 * </pre>
 *
 * <p>S may lie anywhere, and stray pipes may point at it: each way out is tried, and exactly one loop must close. I
 * and O, which examples draw on the tiles inside and outside, are ground.
 */
@Title("Pipe Maze")
public final class Day10 implements Solution<Grid> {
    private static final char START = 'S';
    private static final char GROUND = '.';
    private static final Direction[][] HEADINGS = headings();

    /** The outline of a loop, and the side on which it comes back to S. */
    private record Loop(Polygon outline, Direction entrance) {}

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, "|-LJ7F.IO", "S");
    }

    @Override
    public Long part1(Grid field) {
        return onlyLoop(field).boundaryPoints() / 2;
    }

    @Override
    public Long part2(Grid field) {
        return onlyLoop(field).interiorPoints();
    }

    private static Polygon onlyLoop(Grid field) {
        Point start = field.pointOf(START);
        List<Loop> loops = new ArrayList<>();
        for (Direction exit : Direction.ALL) {
            if (loops.stream().noneMatch(loop -> loop.entrance == exit)) {
                follow(field, start, exit).ifPresent(loops::add);
            }
        }
        if (loops.size() != 1) {
            throw InputException.noAnswer(loops.isEmpty() ? "S is on no loop" : "S is on two loops");
        }
        return loops.get(0).outline;
    }

    /** Pipes never merge, so this walk either breaks off or comes back to S. */
    private static Optional<Loop> follow(Grid field, Point start, Direction exit) {
        List<LongPoint> corners = new ArrayList<>();
        int x = start.x();
        int y = start.y();
        for (Direction heading = exit; heading != null; ) {
            x += heading.dx();
            y += heading.dy();
            char tile = field.getOrDefault(x, y, GROUND);
            Direction next = HEADINGS[tile][heading.ordinal()];
            if (next != heading) {
                corners.add(new LongPoint(x, y));
            }
            if (tile == START) {
                return Optional.of(new Loop(new Polygon(corners), heading.opposite()));
            }
            heading = next;
        }
        return Optional.empty();
    }

    /** For each tile and the heading that enters it, the heading that leaves it, or null if no pipe goes on. */
    private static Direction[][] headings() {
        Direction[][] headings = new Direction[Byte.MAX_VALUE][Direction.ALL.size()];
        for (String pipe : List.of("|^v", "-<>", "L^>", "J^<", "7v<", "Fv>")) {
            Direction one = Direction.of(pipe.charAt(1));
            Direction other = Direction.of(pipe.charAt(2));
            headings[pipe.charAt(0)][one.opposite().ordinal()] = other;
            headings[pipe.charAt(0)][other.opposite().ordinal()] = one;
        }
        return headings;
    }
}
