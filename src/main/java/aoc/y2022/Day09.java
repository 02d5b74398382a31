package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Direction;

/**
 * Counts the positions that the tail of a rope visits while its head is dragged about.
 *
 * <p>The head moves a step at a time. A knot that still touches the knot ahead of it, even at a corner, stays put, and
 * then so do all the knots behind it. Any other knot steps towards the one ahead, by at most one square on each axis.
 *
 * <pre>
 *   . . . .      . . . .      . . H .      . . H .
 *   . . . .      . . H .      . . . .      . . T .
 *   . T H .      . T . .      . T . .      . . . .
 *   at first     touching     too far      T follows
 * </pre>
 *
 * <p>Three steps in one direction bring a knot into line behind the one ahead. So early in a long motion the whole rope
 * is straight, and it slides the rest of the way in one go. Moving it takes O(motions), however long they are.
 *
 * <p>A motion has at most 2,147,483,647 steps. All motions together have at most 50 million, where only the first 33
 * steps of each are counted. If a motion is longer than 32 steps, or the tail strays over a very large area, its trail
 * may have at most 4 million straight stretches.
 */
@Title("Rope Bridge")
public final class Day09 implements Solution<Day09.Motions> {
    private static final int STEPS_UNTIL_STRAIGHT = 32;
    private static final int MOST_MOVES = 50_000_000;

    /** For each motion of the head, one of the letters LRUD and a number of steps. */
    public record Motions(String directions, IntList steps) {}

    @Override
    public Motions parse(Input input) {
        StringBuilder directions = new StringBuilder();
        IntList lengths = new IntList();
        int moves = 0;
        Cursor cursor = input.cursor();
        do {
            directions.append("LRUD".charAt(cursor.nextOf("LRUD")));
            int steps = cursor.expect(' ').nextInt(0, Integer.MAX_VALUE);
            lengths.add(steps);
            moves += Math.min(steps, STEPS_UNTIL_STRAIGHT + 1);
            if (moves > MOST_MOVES) {
                throw InputException.tooLarge(
                        "the head may take " + MOST_MOVES + " steps, counting only the first 33 of each motion");
            }
        } while (cursor.endLine().hasNext());
        return new Motions(directions.toString(), lengths);
    }

    @Override
    public Long part1(Motions motions) {
        return positionsOfTail(motions, 2);
    }

    @Override
    public Long part2(Motions motions) {
        return positionsOfTail(motions, 10);
    }

    private static long positionsOfTail(Motions motions, int knots) {
        Rope rope = new Rope(knots);
        for (int i = 0; i < motions.steps.size(); i++) {
            rope.drag(Direction.of(motions.directions.charAt(i)), motions.steps.get(i));
        }
        return rope.trail.positions();
    }

    /** The knots, head first. */
    private static final class Rope {
        private final int[] x;
        private final int[] y;
        private final RopeTrail trail = new RopeTrail();

        Rope(int knots) {
            x = new int[knots];
            y = new int[knots];
        }

        void drag(Direction direction, int steps) {
            for (int step = Math.min(steps, STEPS_UNTIL_STRAIGHT); step > 0; step--) {
                moveHead(direction.dx(), direction.dy());
            }
            if (steps > STEPS_UNTIL_STRAIGHT) {
                // Only the rope's shape decides how it moves, and sliding keeps that, so x and y can stay as they are.
                trail.repeatLastStep(steps - STEPS_UNTIL_STRAIGHT);
            }
        }

        private void moveHead(int dx, int dy) {
            x[0] += dx;
            y[0] += dy;
            int stepX = dx;
            int stepY = dy;
            for (int knot = 1; knot < x.length; knot++) {
                int gapX = x[knot - 1] - x[knot];
                int gapY = y[knot - 1] - y[knot];
                boolean touching = gapX * gapX + gapY * gapY <= 2;
                if (touching) {
                    return;
                }
                stepX = Integer.signum(gapX);
                stepY = Integer.signum(gapY);
                x[knot] += stepX;
                y[knot] += stepY;
            }
            trail.step(stepX, stepY);
        }
    }
}
