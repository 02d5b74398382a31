package aoc.y2018;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.math.Numbers;
import aoc.kit.text.BlockLetters;
import java.util.List;

/**
 * Points of light drift until, for one second, they spell a message: gives the message and that second.
 *
 * <p>The width plus the height of the points' box falls and then rises, so a binary search finds its least.
 * O(points * log seconds).
 *
 * <p>Assumes that the message appears at that moment, and checks that the points then fit in one row of letters. A
 * picture that cannot be read is given as it is.
 */
@Title("The Stars Align")
public final class Day10 implements Solution<List<Day10.Light>> {
    private static final int FARTHEST = 500_000;
    private static final int FASTEST = 500;
    private static final int TALLEST = 10;
    private static final int WIDEST = 1000;

    /** A point of light at second 0. */
    public record Light(Point position, Point velocity) {
        Point after(long seconds) {
            return position.plus(velocity.times((int) seconds));
        }
    }

    @Override
    public List<Light> parse(Input input) {
        return input.parseLines(line ->
                new Light(vector(line.expect("position="), FARTHEST), vector(line.expect(" velocity="), FASTEST)));
    }

    private static Point vector(Cursor line, int most) {
        int x = line.expect('<').skipSpaces().nextInt(-most, most);
        int y = line.expect(',').skipSpaces().nextInt(-most, most);
        line.expect('>');
        return new Point(x, y);
    }

    @Override
    public String part1(List<Light> lights) {
        String picture = Grid.of(sky(lights, messageSecond(lights))).toString();
        return BlockLetters.read(picture).orElse(picture);
    }

    @Override
    public Long part2(List<Light> lights) {
        return messageSecond(lights);
    }

    private static long messageSecond(List<Light> lights) {
        // By the end of this range, any two lights that differ in speed along an axis are moving apart on it.
        long second = Numbers.firstTrue(0, 2 * FARTHEST, t -> spread(lights, t + 1) >= spread(lights, t))
                .orElseThrow();
        Box box = Box.around(sky(lights, second));
        if (box.height() > TALLEST || box.width() > WIDEST) {
            throw InputException.noAnswer("the lights never gather into one row of letters");
        }
        if (spread(lights, second + 1) == spread(lights, second)) {
            throw InputException.noAnswer("the lights are closest at more than one second");
        }
        return second;
    }

    private static long spread(List<Light> lights, long second) {
        Box box = Box.around(sky(lights, second));
        return box.width() + box.height();
    }

    private static List<Point> sky(List<Light> lights, long second) {
        return lights.stream().map(light -> light.after(second)).toList();
    }
}
