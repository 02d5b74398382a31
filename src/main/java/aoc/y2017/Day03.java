package aoc.y2017;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import aoc.kit.math.Numbers;
import java.util.HashMap;
import java.util.Map;

/**
 * Squares are numbered along a spiral. How far from the centre is a given one? And if each square instead holds the sum
 * of those around it so far, which is the first sum above that number?
 *
 * <p>Ring r ends at (2r + 1)^2 and has four sides of 2r squares. A square is r steps out, and then as many along as it
 * lies from the middle of its side: O(1). The sums grow exponentially, so part 2 just fills a few rings.
 *
 * <pre>
 *   5 4 3       5  4  2
 *   6 1 2      10  1  1
 *   7 8 9      11 23 25
 * </pre>
 */
@Title("Spiral Memory")
public final class Day03 implements Solution<Integer> {
    @Override
    public Integer parse(Input input) {
        return input.parseLine(line -> line.nextInt(1, Integer.MAX_VALUE));
    }

    @Override
    public Long part1(Integer square) {
        if (square == 1) {
            return 0L;
        }
        long ring = (Numbers.sqrt(square - 1) + 1) / 2;
        long lastOfRing = (2 * ring + 1) * (2 * ring + 1);
        long beforeCorner = (lastOfRing - square) % (2 * ring);
        return ring + Math.abs(beforeCorner - ring);
    }

    @Override
    public Long part2(Integer limit) {
        Map<Point, Long> sums = new HashMap<>(Map.of(Point.ORIGIN, 1L));
        Point square = Point.ORIGIN;
        Direction heading = Direction.DOWN;
        while (sums.get(square) <= limit) {
            if (!sums.containsKey(square.move(heading.turnLeft()))) {
                heading = heading.turnLeft();
            }
            square = square.move(heading);
            sums.put(
                    square,
                    square.surrounding().stream()
                            .mapToLong(near -> sums.getOrDefault(near, 0L))
                            .sum());
        }
        return sums.get(square);
    }
}
