package aoc.y2022;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Point;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The cave, a grain at a time. The sand is banded by when it fell, which shows how the heap grew. */
public final class Day14Picture implements Picture {
    private static final Point SOURCE = new Point(500, 0);
    private static final Gradient SAND = new Gradient(48, 0xFFE9A8, 0xF6B73C, 0xD9732B, 0xA8442A);
    private static final int BANDS = 7;

    private final Set<Point> rock = new HashSet<>();

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        Day14 day = new Day14();
        long grains = part == 1 ? day.part1(day.parse(input)) : day.part2(day.parse(input));
        canvas.colour('#', 0x7C8DB5);
        canvas.colour('+', 0xFFFFFF);
        canvas.set(SOURCE.x(), SOURCE.y(), '+');
        drawRock(input, canvas);
        int floor = Box.around(rock).max().y() + 2;
        if (part == 2) {
            for (int x = -floor - 1; x <= floor + 1; x++) {
                canvas.set(SOURCE.x() + x, floor, '#');
            }
        }
        canvas.frame();
        pour(canvas, floor, part == 2, (int) Math.max(1, grains / BANDS));
    }

    private void drawRock(Input input, Canvas canvas) {
        for (String line : input.lines()) {
            int[] path = Input.of(line).ints();
            for (int i = 0; i < path.length; i += 2) {
                Point from = new Point(path[Math.max(0, i - 2)], path[Math.max(1, i - 1)]);
                // The far end goes first, so that a line too long for any picture is refused at once.
                canvas.set(path[i], path[i + 1], '#');
                from.line(new Point(path[i], path[i + 1]))
                        .filter(rock::add)
                        .forEach(tile -> canvas.set(tile.x(), tile.y(), '#'));
            }
        }
    }

    /** Each grain takes the path of the one before, as far as that is still free. */
    private void pour(Canvas canvas, int floor, boolean floorHolds, int grainsInBand) {
        BitSet[] sand = new BitSet[Math.max(0, floor)];
        Arrays.setAll(sand, y -> new BitSet());
        Deque<Point> path = new ArrayDeque<>(floor > 0 && !rock.contains(SOURCE) ? Set.of(SOURCE) : Set.of());
        int grains = 0;
        while (!path.isEmpty() && (floorHolds || path.peek().y() < floor - 1)) {
            Point grain = path.peek();
            Optional<Point> next = Stream.of(grain.plus(0, 1), grain.plus(-1, 1), grain.plus(1, 1))
                    .filter(tile -> tile.y() < floor && !rock.contains(tile) && !sand[tile.y()].get(bitOf(tile)))
                    .findFirst();
            if (next.isPresent()) {
                path.push(next.get());
            } else {
                sand[grain.y()].set(bitOf(path.pop()));
                canvas.set(grain.x(), grain.y(), 'o', SAND.swinging(grains++, grainsInBand));
                canvas.caption(grains + " at rest");
                canvas.frame();
            }
        }
        canvas.caption(grains + " units of sand at rest");
    }

    private static int bitOf(Point tile) {
        return tile.x() - SOURCE.x() + tile.y();
    }
}
