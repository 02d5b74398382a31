package aoc.y2022;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Picture;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The rope, and the trail of its tail, coloured by when each place was first visited. */
public final class Day09Picture implements Picture {
    private static final Gradient TRAIL = new Gradient(96, 0x5A4FCF, 0x2F9BD8, 0x3DDC97, 0xF5E663);
    private static final long MOST_STEPS = 1_000_000;

    private final Map<Point, Integer> trail = new HashMap<>();

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        new Day09().parse(input);
        long steps = Arrays.stream(input.longs()).sum();
        if (steps > MOST_STEPS) {
            throw InputException.tooLarge("the picture follows at most " + MOST_STEPS + " steps");
        }
        canvas.colour('H', 0xFF4D6D);
        canvas.colour('o', 0xFFFFFF);
        Point[] rope = new Point[part == 1 ? 2 : 10];
        Arrays.fill(rope, Point.ORIGIN);
        trail.put(Point.ORIGIN, TRAIL.at(0, steps));
        long step = 0;
        for (String motion : input.lines()) {
            for (int left = Input.of(motion).ints()[0]; left > 0; left--) {
                lift(rope, canvas);
                pull(rope, Direction.of(motion.charAt(0)));
                trail.putIfAbsent(rope[rope.length - 1], TRAIL.at(++step, steps));
                for (int knot = rope.length - 1; knot >= 0; knot--) {
                    canvas.set(rope[knot].x(), rope[knot].y(), knot == 0 ? 'H' : 'o');
                }
                canvas.caption("the tail has visited " + trail.size() + " positions");
                canvas.frame();
            }
        }
        // What is left is the trail, whole, and the knots that lie beside it.
        for (Point knot : rope) {
            if (trail.containsKey(knot)) {
                canvas.set(knot.x(), knot.y(), '#', trail.get(knot));
            }
        }
    }

    private static void pull(Point[] rope, Direction direction) {
        rope[0] = rope[0].move(direction);
        for (int i = 1; i < rope.length && rope[i].chebyshev(rope[i - 1]) > 1; i++) {
            rope[i] = rope[i].plus(rope[i - 1].minus(rope[i]).signum());
        }
    }

    private void lift(Point[] rope, Canvas canvas) {
        for (Point knot : rope) {
            if (trail.containsKey(knot)) {
                canvas.set(knot.x(), knot.y(), '#', trail.get(knot));
            } else {
                canvas.set(knot.x(), knot.y(), '.');
            }
        }
    }
}
