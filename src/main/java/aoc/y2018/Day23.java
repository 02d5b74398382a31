package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Point3;
import aoc.kit.math.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Counts the nanobots in range of the strongest, and finds the nearest point that is in range of the most.
 *
 * <p>A range is an octahedron, but along the four diagonal axes below it is a plain box, and a Manhattan distance is
 * the greatest difference on any axis. Four values are a whole point if a = b + c + d and all are odd or all even.
 *
 * <pre>
 *   a = x + y + z      b = x + y - z      c = x - y + z      d = -x + y + z
 * </pre>
 *
 * <p>Part 2 keeps splitting the most promising box: the one that touches the most ranges, and of those the nearest.
 * No point of a box does better than that promise. So the first box that no face of a range cuts holds the answer. A
 * split looks only at the faces across its own axis, and parts them. So the work does not grow with the coordinates, as
 * that of halving cubes does along a slanted face.
 */
@Title("Experimental Emergency Teleportation")
public final class Day23 implements Solution<List<Day23.Bot>> {
    private static final int AXES = 4;
    private static final long FAR = 1L << 34;
    private static final int MAX_BOXES = 500_000;
    private static final int MAX_INTS = 40_000_000;

    /** A nanobot and the radius of its signal. */
    public record Bot(Point3 position, int radius) {}

    /** The least and greatest value on each diagonal axis. */
    private record Box(long[] low, long[] high) {
        static Box around(Point3 centre, long radius) {
            long x = centre.x();
            long y = centre.y();
            long z = centre.z();
            long[] low = {x + y + z, x + y - z, x - y + z, -x + y + z};
            long[] high = low.clone();
            for (int axis = 0; axis < AXES; axis++) {
                low[axis] -= radius;
                high[axis] += radius;
            }
            return new Box(low, high);
        }

        Box with(int axis, long from, long to) {
            Box part = new Box(low.clone(), high.clone());
            part.low[axis] = from;
            part.high[axis] = to;
            return part;
        }

        /** The distance of the nearest whole point, if the box has any. It is known to be at least this, and often is. */
        OptionalLong distance(long least) {
            return hasPointWithin(least) ? OptionalLong.of(least) : Numbers.firstTrue(least, FAR, this::hasPointWithin);
        }

        private boolean hasPointWithin(long radius) {
            return hasPointWithin(radius, 0) || hasPointWithin(radius, 1);
        }

        /** Whether b + c + d - a can be 0. It takes every even value from its least to its most. */
        private boolean hasPointWithin(long radius, int parity) {
            long least = 0;
            long most = 0;
            for (int axis = 0; axis < AXES; axis++) {
                long from = Math.max(low[axis], -radius);
                long to = Math.min(high[axis], radius);
                from += (from ^ parity) & 1;
                to -= (to ^ parity) & 1;
                if (from > to) {
                    return false;
                }
                least += axis == 0 ? -to : from;
                most += axis == 0 ? -from : to;
            }
            return least <= 0 && most >= 0;
        }
    }

    /**
     * A box, the ranges that it touches and their count, and by axis the faces that may cut it. Range r begins at face
     * 2r and ends just before face 2r + 1.
     */
    private record Candidate(Box box, long distance, BitSet touching, int count, int[][] faces)
            implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            if (count != other.count) {
                return Integer.compare(other.count, count);
            }
            return distance != other.distance
                    ? Long.compare(distance, other.distance)
                    : Integer.compare(ints(), other.ints());
        }

        /** About how much memory it holds. */
        int ints() {
            return touching.size() / Integer.SIZE
                    + faces[0].length
                    + faces[1].length
                    + faces[2].length
                    + faces[3].length;
        }

        int mostCutAxis() {
            int axis = 0;
            for (int other = 1; other < AXES; other++) {
                axis = faces[other].length > faces[axis].length ? other : axis;
            }
            return axis;
        }

        /** A cut here leaves each half fewer faces. */
        long meanPlace(int axis, long[] places) {
            long sum = 0;
            for (int face : faces[axis]) {
                sum += places[face];
            }
            return sum / faces[axis].length;
        }

        /** The part of the box between two values of an axis, unless it has no whole point. */
        Optional<Candidate> narrowTo(int axis, long[] places, long from, long to) {
            Box part = box.with(axis, from, to);
            OptionalLong nearest = part.distance(distance);
            if (nearest.isEmpty()) {
                return Optional.empty();
            }
            BitSet ranges = (BitSet) touching.clone();
            int[] cutting = new int[faces[axis].length];
            int kept = 0;
            for (int face : faces[axis]) {
                if (face % 2 == 0 ? places[face] > to : places[face] <= from) {
                    ranges.clear(face / 2);
                } else if (places[face] > from && places[face] <= to && ranges.get(face / 2)) {
                    cutting[kept++] = face;
                }
            }
            int[][] left = faces.clone();
            left[axis] = Arrays.copyOf(cutting, kept);
            return Optional.of(new Candidate(part, nearest.getAsLong(), ranges, ranges.cardinality(), left));
        }
    }

    @Override
    public List<Bot> parse(Input input) {
        return input.parseLines(line -> {
            int[] at = line.scanInts("pos=<{},{},{}>, r=");
            return new Bot(new Point3(at[0], at[1], at[2]), line.nextInt(0, Integer.MAX_VALUE));
        });
    }

    @Override
    public Long part1(List<Bot> bots) {
        int radius = bots.stream().mapToInt(Bot::radius).max().orElseThrow();
        long[] counts = bots.stream()
                .filter(bot -> bot.radius == radius)
                .mapToLong(strongest -> bots.stream()
                        .filter(bot -> bot.position.manhattan(strongest.position) <= radius)
                        .count())
                .distinct()
                .toArray();
        if (counts.length > 1) {
            throw InputException.noAnswer("several nanobots are the strongest, and their counts differ");
        }
        return counts[0];
    }

    @Override
    public Long part2(List<Bot> bots) {
        long[][] places = new long[AXES][2 * bots.size()];
        for (int range = 0; range < bots.size(); range++) {
            placeFaces(bots.get(range), 2 * range, places);
        }
        Queue<Candidate> queue = new PriorityQueue<>();
        Candidate best = everywhere(bots.size());
        long ints = best.ints();
        for (int axis = best.mostCutAxis(); best.faces[axis].length > 0; axis = best.mostCutAxis()) {
            long cut = best.meanPlace(axis, places[axis]);
            for (Optional<Candidate> half : List.of(
                    best.narrowTo(axis, places[axis], best.box.low[axis], cut - 1),
                    best.narrowTo(axis, places[axis], cut, best.box.high[axis]))) {
                if (half.isPresent()) {
                    queue.add(half.get());
                    ints += half.get().ints();
                }
            }
            ints -= best.ints();
            if (queue.size() > MAX_BOXES || ints > MAX_INTS) {
                throw InputException.tooLarge("the ranges overlap in too many ways to search in memory");
            }
            best = queue.remove();
        }
        return best.distance;
    }

    private static void placeFaces(Bot bot, int face, long[][] places) {
        Box range = Box.around(bot.position, bot.radius);
        for (int axis = 0; axis < AXES; axis++) {
            places[axis][face] = range.low[axis];
            places[axis][face + 1] = range.high[axis] + 1;
        }
    }

    private static Candidate everywhere(int ranges) {
        BitSet all = new BitSet();
        all.set(0, ranges);
        int[] faces = new int[2 * ranges];
        Arrays.setAll(faces, face -> face);
        return new Candidate(Box.around(Point3.ORIGIN, FAR), 0, all, ranges, new int[][] {faces, faces, faces, faces});
    }
}
