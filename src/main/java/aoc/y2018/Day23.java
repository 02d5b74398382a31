package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Point3;
import aoc.kit.math.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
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
 * No point of a box does better than that promise. So the first box to lie wholly inside every range that it touches
 * holds the answer. Each split parts the faces of the ranges, so the work does not grow with the coordinates, as that
 * of halving cubes does along a slanted face.
 */
@Title("Experimental Emergency Teleportation")
public final class Day23 implements Solution<List<Day23.Bot>> {
    private static final int AXES = 4;
    private static final long FAR = 1L << 34;
    private static final int MAX_BOXES = 500_000;
    private static final int MAX_CROSSINGS = 40_000_000;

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

        boolean covers(Box other) {
            for (int axis = 0; axis < AXES; axis++) {
                if (low[axis] > other.low[axis] || high[axis] < other.high[axis]) {
                    return false;
                }
            }
            return true;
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

    /** A box, the number of ranges that hold all of it, and the ranges that hold only a part. */
    private record Candidate(Box box, long distance, int covering, List<Box> crossing) {
        int touching() {
            return covering + crossing.size();
        }

        /** The part of the box between two values of an axis, unless it has no whole point. */
        Optional<Candidate> narrowTo(int axis, long from, long to) {
            Box part = box.with(axis, from, to);
            OptionalLong nearest = part.distance(distance);
            if (nearest.isEmpty()) {
                return Optional.empty();
            }
            int nowCovering = covering;
            List<Box> stillCrossing = new ArrayList<>(crossing.size());
            for (Box range : crossing) {
                if (range.low[axis] > part.high[axis] || range.high[axis] < part.low[axis]) {
                    continue;
                }
                if (range.covers(part)) {
                    nowCovering++;
                } else {
                    stillCrossing.add(range);
                }
            }
            return Optional.of(new Candidate(part, nearest.getAsLong(), nowCovering, List.copyOf(stillCrossing)));
        }

        /** Cuts the axis that the most faces cross, at their mean, so that each half has fewer. */
        List<Candidate> halves() {
            int[] faces = new int[AXES];
            long[] sums = new long[AXES];
            for (Box range : crossing) {
                for (int axis = 0; axis < AXES; axis++) {
                    if (range.low[axis] > box.low[axis]) {
                        faces[axis]++;
                        sums[axis] += range.low[axis];
                    }
                    if (range.high[axis] < box.high[axis]) {
                        faces[axis]++;
                        sums[axis] += range.high[axis] + 1;
                    }
                }
            }
            int axis = 0;
            for (int other = 1; other < AXES; other++) {
                axis = faces[other] > faces[axis] ? other : axis;
            }
            long cut = sums[axis] / faces[axis];
            List<Candidate> halves = new ArrayList<>();
            narrowTo(axis, box.low[axis], cut - 1).ifPresent(halves::add);
            narrowTo(axis, cut, box.high[axis]).ifPresent(halves::add);
            return halves;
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
        List<Box> ranges =
                bots.stream().map(bot -> Box.around(bot.position, bot.radius)).toList();
        Queue<Candidate> queue = new PriorityQueue<>(Comparator.comparingInt(Candidate::touching)
                .reversed()
                .thenComparingLong(Candidate::distance)
                .thenComparingInt(candidate -> candidate.crossing.size()));
        Candidate best = new Candidate(Box.around(Point3.ORIGIN, FAR), 0, 0, ranges);
        long crossings = ranges.size();
        while (!best.crossing.isEmpty()) {
            for (Candidate half : best.halves()) {
                queue.add(half);
                crossings += half.crossing.size();
            }
            crossings -= best.crossing.size();
            if (queue.size() > MAX_BOXES || crossings > MAX_CROSSINGS) {
                throw InputException.tooLarge("the ranges overlap in too many ways to search in memory");
            }
            best = queue.remove();
        }
        return best.distance;
    }
}
