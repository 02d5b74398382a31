package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.Arrays;

/**
 * Counts the plots on which a walk of exactly so many steps can end: in one garden, and in endless copies of it.
 *
 * <p>Spare steps can be wasted in pairs, so a plot counts if its distance is at most the steps and has their parity.
 * Far enough from S, going one garden further out adds the garden's size to a distance. So only a square around S is
 * searched, and each plot near its rim stands for a row of copies, or in a corner for a triangle of them:
 *
 * <pre>
 *   d+2n
 *   d+n   d+2n
 *   d     d+n   d+2n        n is the size of the garden
 * </pre>
 *
 * <p>Where the row and column of S are clear, as in real inputs, this holds from the first garden on: O(plots).
 * Otherwise the square grows until it is seen to hold, and a garden in which it never does is refused. The param
 * {@code steps} replaces 64 and 26501365. Part 1 takes 6 for a garden of the example's kind: 11 by 11, with a rock in
 * the row of S.
 */
@Title("Step Counter")
public final class Day21 implements Solution<Day21.Garden> {
    private static final char ROCK = '#';
    private static final int EXAMPLE_SIZE = 11;
    private static final int MOST_STEPS = 1_000_000_000;
    private static final int LARGEST_RADIUS = 600;
    private static final int UNREACHED = -1;

    /** The map, and the steps of each part. */
    public record Garden(Grid map, Point start, int shortWalk, int longWalk) {}

    @Override
    public Garden parse(Input input) {
        Grid map = Grid.parse(input, ".#S", "S");
        Point start = map.pointOf('S');
        boolean example = map.width() == EXAMPLE_SIZE && map.height() == EXAMPLE_SIZE && hasRock(map.row(start.y()));
        if (example && !input.hasParam("steps")) {
            input.note("the garden is like the example's, so part 1 takes 6 steps; set them with --param steps=N");
        }
        int longWalk = input.param("steps", 26_501_365);
        if (longWalk < 0 || longWalk > MOST_STEPS) {
            throw new InputException("steps must be from 0 to " + MOST_STEPS + ", not " + longWalk);
        }
        return new Garden(map, start, input.param("steps", example ? 6 : 64), longWalk);
    }

    @Override
    public Long part1(Garden garden) {
        Grid framed = garden.map.framed(ROCK);
        int start = framed.indexOf('S');
        long ends = 0;
        for (int distance : distances(framed, start, garden.shortWalk)) {
            ends += distance != UNREACHED ? 1 - (garden.shortWalk - distance) % 2 : 0;
        }
        return isStuck(framed, start, garden.shortWalk) ? 0 : ends;
    }

    @Override
    public Long part2(Garden garden) {
        int size = garden.map.width();
        if (garden.map.height() != size) {
            throw new InputException("the garden must be square to be repeated");
        }
        boolean clear = !hasRock(garden.map.row(garden.start.y())) && !hasRock(garden.map.column(garden.start.x()));
        for (int radius = size; radius <= LARGEST_RADIUS; radius *= 2) {
            // The margin lets paths go round rocks at the rim.
            Square square = Square.around(garden, clear ? radius : radius + size + 2);
            if (clear || radius >= garden.longWalk || square.repeatsBeyond(radius, size)) {
                boolean stuck = isStuck(square.map, square.start, garden.longWalk);
                return stuck ? 0 : square.ends(radius, size, garden.longWalk);
            }
        }
        throw InputException.tooLarge("the distances must start to repeat within " + LARGEST_RADIUS + " plots of S");
    }

    /** The distances in a square of the endless garden. Coordinates count from S, which is at its centre. */
    private record Square(Grid map, int start, int[] distances) {
        static Square around(Garden garden, int radius) {
            int size = garden.map.width();
            int centre = radius + 1;
            Grid map = new Grid(2 * centre + 1, 2 * centre + 1, ROCK);
            for (int y = -radius; y <= radius; y++) {
                int row = size * Math.floorMod(garden.start.y() + y, size);
                int column = Math.floorMod(garden.start.x() - radius, size);
                int middle = map.index(centre, centre + y);
                for (int x = -radius; x <= radius; x++) {
                    map.set(middle + x, garden.map.get(row + column));
                    column = column + 1 == size ? 0 : column + 1;
                }
            }
            int start = map.index(centre, centre);
            return new Square(map, start, Day21.distances(map, start, Integer.MAX_VALUE));
        }

        int distance(int x, int y) {
            return distances[start + y * map.width() + x];
        }

        /**
         * If the rule holds on two rings in a row, then the distances that it gives beyond them are each one more than
         * the least neighbour's, as those within are, and only true distances are like that.
         */
        boolean repeatsBeyond(int radius, int size) {
            for (int out : new int[] {radius + 1, radius + 2, -radius - 1, -radius - 2}) {
                int in = out - Integer.signum(out) * size;
                for (int along = -radius - 2; along <= radius + 2; along++) {
                    if (distance(out, along) != further(distance(in, along), size)
                            || distance(along, out) != further(distance(along, in), size)) {
                        return false;
                    }
                }
            }
            return true;
        }

        long ends(int radius, int size, int steps) {
            int farthest = 0;
            for (int distance : distances) {
                farthest = Math.max(farthest, distance);
            }
            // How many plots are at each distance, by the number of axes along which they have copies.
            int[][] plots = new int[3][farthest + 1];
            for (int y = -radius; y <= radius; y++) {
                for (int x = -radius; x <= radius; x++) {
                    int axes = (Math.abs(x) > radius - size ? 1 : 0) + (Math.abs(y) > radius - size ? 1 : 0);
                    if (distance(x, y) != UNREACHED) {
                        plots[axes][distance(x, y)]++;
                    }
                }
            }
            long ends = 0;
            for (int axes = 0; axes < plots.length; axes++) {
                for (int distance = 0; distance <= Math.min(farthest, steps); distance++) {
                    ends += plots[axes][distance] * copiesReached(steps - distance, size, axes);
                }
            }
            return ends;
        }
    }

    /** On how many copies of a plot a walk with steps to spare can end, if they run out along 0, 1 or 2 axes. */
    private static long copiesReached(int spare, int size, int axes) {
        int nearest = spare % 2;
        int farthest = axes == 0 ? 0 : spare / size;
        if (nearest > farthest || nearest == 1 && size % 2 == 0) {
            return 0;
        }
        // An odd size flips the parity from one garden to the next. A triangle has k + 1 copies k gardens out.
        int stride = 1 + size % 2;
        long terms = (farthest - nearest) / stride + 1;
        return axes == 2 ? terms * (nearest + 1) + stride * terms * (terms - 1) / 2 : terms;
    }

    private static int further(int distance, int size) {
        return distance == UNREACHED ? UNREACHED : distance + size;
    }

    /** For a map with rocks all along its edge. Plots beyond the limit count as unreached. */
    private static int[] distances(Grid map, int start, int limit) {
        byte[] unseen = new byte[map.size()];
        for (int plot = 0; plot < unseen.length; plot++) {
            unseen[plot] = (byte) (map.get(plot) == ROCK ? 0 : 1);
        }
        int[] distances = new int[map.size()];
        Arrays.fill(distances, UNREACHED);
        int[] queue = new int[map.size()];
        int end = offer(start, unseen, queue, 0);
        for (int distance = 0, next = 0; next < end && distance <= limit; distance++) {
            for (int ringEnd = end; next < ringEnd; next++) {
                int plot = queue[next];
                distances[plot] = distance;
                end = offer(plot - 1, unseen, queue, end);
                end = offer(plot + 1, unseen, queue, end);
                end = offer(plot - map.width(), unseen, queue, end);
                end = offer(plot + map.width(), unseen, queue, end);
            }
        }
        return distances;
    }

    /** Queues a plot if it is unseen, and gives the new end. It adds and does not test, as rocks defy prediction. */
    private static int offer(int plot, byte[] unseen, int[] queue, int end) {
        queue[end] = plot;
        int added = unseen[plot];
        unseen[plot] = 0;
        return end + added;
    }

    /** With rocks all around S, not even a step can be wasted. */
    private static boolean isStuck(Grid map, int start, int steps) {
        return steps > 0 && Arrays.stream(map.offsets()).allMatch(offset -> map.get(start + offset) == ROCK);
    }

    private static boolean hasRock(String plots) {
        return plots.indexOf(ROCK) >= 0;
    }
}
