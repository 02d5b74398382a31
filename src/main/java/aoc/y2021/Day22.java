package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;

/**
 * Switches cuboids of a reactor on and off, and counts the cubes left on: near the centre, and everywhere.
 *
 * <p>The last step to touch a cube decides it. So each "on" step adds the part of its cuboid that no later step
 * covers, and no cube is counted twice. Cutting one cuboid out of another leaves at most six, and each of those faces
 * the remaining covers alone. O(steps²) when each cuboid meets few others, and never exponential.
 *
 * <pre>
 *   +---+-------+---+
 *   |   |  top  |   |
 *   | l +-------+ r |      and one slab in front of the hole and one behind
 *   |   | hole  |   |
 *   |   +-------+   |
 *   |   |bottom |   |
 *   +---+-------+---+
 * </pre>
 */
@Title("Reactor Reboot")
public final class Day22 implements Solution<List<Day22.Step>> {
    /** Near enough that the volume of the whole reactor fits in a long. */
    private static final int FARTHEST = 1_000_000;

    /** Few enough for the call stack. */
    private static final int MOST_STEPS = 2000;

    private static final Cuboid CENTRE = new Cuboid(-50, 51, -50, 51, -50, 51);

    /** One line of the reboot. */
    public record Step(boolean on, Cuboid cuboid) {}

    /** The cubes from each lower bound up to, but not including, each upper one. */
    public record Cuboid(int left, int right, int bottom, int top, int front, int back) {
        long volume() {
            return (long) (right - left) * (top - bottom) * (back - front);
        }

        boolean meets(Cuboid other) {
            return left < other.right
                    && other.left < right
                    && bottom < other.top
                    && other.bottom < top
                    && front < other.back
                    && other.front < back;
        }

        /** The cubes shared with a cuboid that this one meets. */
        Cuboid within(Cuboid other) {
            return new Cuboid(
                    Math.max(left, other.left),
                    Math.min(right, other.right),
                    Math.max(bottom, other.bottom),
                    Math.min(top, other.top),
                    Math.max(front, other.front),
                    Math.min(back, other.back));
        }

        /** The six slabs round a hole inside this cuboid. Some may have no volume. */
        List<Cuboid> around(Cuboid hole) {
            return List.of(
                    new Cuboid(left, hole.left, bottom, top, front, back),
                    new Cuboid(hole.right, right, bottom, top, front, back),
                    new Cuboid(hole.left, hole.right, bottom, hole.bottom, front, back),
                    new Cuboid(hole.left, hole.right, hole.top, top, front, back),
                    new Cuboid(hole.left, hole.right, hole.bottom, hole.top, front, hole.front),
                    new Cuboid(hole.left, hole.right, hole.bottom, hole.top, hole.back, back));
        }
    }

    @Override
    public List<Step> parse(Input input) {
        List<Step> steps = input.parseLines(line -> {
            boolean on = line.nextChoice("off", "on") == 1;
            int left = line.expect(" x=").nextInt(-FARTHEST, FARTHEST);
            int right = upperBound(line, left);
            int bottom = line.expect(",y=").nextInt(-FARTHEST, FARTHEST);
            int top = upperBound(line, bottom);
            int front = line.expect(",z=").nextInt(-FARTHEST, FARTHEST);
            return new Step(on, new Cuboid(left, right, bottom, top, front, upperBound(line, front)));
        });
        if (steps.size() > MOST_STEPS) {
            throw InputException.tooLarge("the reboot may have " + MOST_STEPS + " steps");
        }
        return steps;
    }

    private static int upperBound(Cursor line, int lower) {
        return line.expect("..").nextInt(lower, FARTHEST) + 1;
    }

    @Override
    public Long part1(List<Step> steps) {
        return cubesOn(steps.stream()
                .filter(step -> step.cuboid.meets(CENTRE))
                .map(step -> new Step(step.on, step.cuboid.within(CENTRE)))
                .toList());
    }

    @Override
    public Long part2(List<Step> steps) {
        return cubesOn(steps);
    }

    private static long cubesOn(List<Step> steps) {
        Cuboid[] cuboids = steps.stream().map(Step::cuboid).toArray(Cuboid[]::new);
        long on = 0;
        for (int i = 0; i < cuboids.length; i++) {
            if (steps.get(i).on) {
                List<Cuboid> covers = Arrays.stream(cuboids, i + 1, cuboids.length)
                        .filter(cuboids[i]::meets)
                        .toList();
                on += uncovered(cuboids[i], covers, 0);
            }
        }
        return on;
    }

    /** How many cubes of a piece lie in none of the covers from the first given on. */
    private static long uncovered(Cuboid piece, List<Cuboid> covers, int first) {
        for (int i = first; i < covers.size(); i++) {
            if (piece.meets(covers.get(i))) {
                long cubes = 0;
                for (Cuboid slab : piece.around(piece.within(covers.get(i)))) {
                    cubes += slab.volume() == 0 ? 0 : uncovered(slab, covers, i + 1);
                }
                return cubes;
            }
        }
        return piece.volume();
    }
}
