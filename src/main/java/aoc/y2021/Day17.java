package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the launch velocities that put a probe inside a target after some step: the highest shot, and how many hit.
 *
 * <p>The two axes move independently. Each x velocity is over the target for one run of steps, each y velocity is
 * level with it for one run, and a shot hits if its two runs overlap. A probe that goes up at speed v comes back to
 * height 0 and then drops v + 1, so no speed past the target's depth can hit. O(distance × depth).
 *
 * <p>The target must lie to the right of the launcher and below it.
 */
@Title("Trick Shot")
public final class Day17 implements Solution<Day17.Target> {
    private static final int FARTHEST = 2000;

    /** The area to hit, edges included. */
    public record Target(Interval x, Interval y) {}

    @Override
    public Target parse(Input input) {
        return input.parseLine(line -> new Target(
                range(line.expect("target area: x="), 1, FARTHEST), range(line.expect(", y="), -FARTHEST, -1)));
    }

    private static Interval range(Cursor line, int min, int max) {
        int first = line.nextInt(min, max);
        return new Interval(first, line.expect("..").nextInt(first, max));
    }

    @Override
    public Integer part1(Target target) {
        // A shot straight at the target always hits, and is never above its start.
        int up = Math.max(0, upwardSpeedOfEachHit(target).max().orElseThrow());
        return up * (up + 1) / 2;
    }

    @Override
    public Long part2(Target target) {
        return upwardSpeedOfEachHit(target).count();
    }

    private static IntStream upwardSpeedOfEachHit(Target target) {
        int depth = (int) -target.y.first();
        int longestFlight = 2 * depth;
        List<Interval> overTarget = IntStream.rangeClosed(1, (int) target.x.last())
                .mapToObj(forward -> stepsInside(target.x, forward, 0, longestFlight))
                .flatMap(Optional::stream)
                .toList();
        return IntStream.range(-depth, depth)
                .mapMulti((up, hits) -> stepsInside(target.y, up, Integer.MIN_VALUE, longestFlight)
                        .ifPresent(level -> {
                            for (Interval over : overTarget) {
                                if (over.overlaps(level)) {
                                    hits.accept(up);
                                }
                            }
                        }));
    }

    /** The steps after which one coordinate is in range, as its velocity falls by 1 a step down to the least. */
    private static Optional<Interval> stepsInside(Interval range, int velocity, int leastVelocity, int steps) {
        int count = 0;
        int last = 0;
        int position = 0;
        for (int step = 1; step <= steps; step++) {
            position += Math.max(leastVelocity, velocity - step + 1);
            if (range.contains(position)) {
                count++;
                last = step;
            }
        }
        return count == 0 ? Optional.empty() : Optional.of(new Interval(last - count + 1, last));
    }
}
