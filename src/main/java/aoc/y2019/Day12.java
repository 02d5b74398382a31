package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Numbers;
import aoc.kit.parallel.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves moons that pull on each other, to find their energy after some steps and how long they take to repeat.
 *
 * <p>The axes do not affect each other, so the period is the least common multiple of three much shorter ones. A step
 * can be undone, so the first state to come back is the start. And like a swing, an axis that comes to rest then
 * retraces its path: half of its period is enough to watch. O(period of an axis * moons^2).
 *
 * <p>Some moons never repeat, so an axis must come to rest within a million steps.
 * The parameter {@code steps} is for part 1.
 */
@Title("The N-Body Problem")
public final class Day12 implements Solution<Day12.Scan> {
    private static final int AXES = 3;

    // With these limits, neither the energy nor the period can overflow.
    private static final int MOST_MOONS = 8;
    private static final int FARTHEST = 1_000_000;
    private static final int MOST_STEPS = 100_000;
    private static final int LONGEST_SWING = 1_000_000;

    /** Each moon's coordinates, and the steps of part 1. */
    public record Scan(List<long[]> moons, int steps) {}

    /** The positions and velocities of all moons along one axis. */
    private record Axis(long[] positions, long[] velocities) {
        static Axis of(Scan scan, int axis) {
            return new Axis(scan.moons.stream().mapToLong(moon -> moon[axis]).toArray(), new long[scan.moons.size()]);
        }

        /** Takes a step, and tells whether any moon moved. */
        boolean step() {
            for (int moon = 1; moon < positions.length; moon++) {
                for (int other = 0; other < moon; other++) {
                    int pull = Long.signum(positions[other] - positions[moon]);
                    velocities[moon] += pull;
                    velocities[other] -= pull;
                }
            }
            boolean moved = false;
            for (int moon = 0; moon < positions.length; moon++) {
                positions[moon] += velocities[moon];
                moved |= velocities[moon] != 0;
            }
            return moved;
        }

        long period() {
            long[] start = positions.clone();
            for (int steps = 1; steps <= LONGEST_SWING; steps++) {
                if (!step()) {
                    return Arrays.equals(positions, start) ? steps : 2L * steps;
                }
            }
            throw InputException.tooLarge("each axis must come to rest within " + LONGEST_SWING + " steps");
        }
    }

    @Override
    public Scan parse(Input input) {
        List<long[]> moons = input.parseLines(line -> line.scanLongs("<x={}, y={}, z={}>", -FARTHEST, FARTHEST));
        if (moons.size() > MOST_MOONS) {
            throw InputException.tooLarge("there may be at most " + MOST_MOONS + " moons");
        }
        return new Scan(moons, input.param("steps", 1000, 0, MOST_STEPS));
    }

    @Override
    public Long part1(Scan scan) {
        List<Axis> axes =
                IntStream.range(0, AXES).mapToObj(axis -> Axis.of(scan, axis)).toList();
        for (int step = 0; step < scan.steps; step++) {
            axes.forEach(Axis::step);
        }
        return IntStream.range(0, scan.moons.size())
                .mapToLong(moon -> energy(axes, moon))
                .sum();
    }

    private static long energy(List<Axis> axes, int moon) {
        long potential =
                axes.stream().mapToLong(axis -> Math.abs(axis.positions[moon])).sum();
        long kinetic =
                axes.stream().mapToLong(axis -> Math.abs(axis.velocities[moon])).sum();
        return potential * kinetic;
    }

    @Override
    public Long part2(Scan scan) {
        return Parallel.map(AXES, axis -> Axis.of(scan, axis).period()).stream().reduce(1L, Numbers::lcm);
    }
}
