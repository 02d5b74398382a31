package aoc.y2025;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Point;
import aoc.kit.math.Combinations;
import aoc.store.Part;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day09Test extends DayChecks {
    Day09Test() {
        super(Day09.class);
    }

    @Test
    void agreesWithLookingAtEveryTile() {
        assertAgrees(Part.TWO, 100, Day09Test::loop, Day09Test::largestWithin);
    }

    @Test
    void agreesWithTryingEveryPair() {
        assertAgrees(
                Part.ONE,
                50,
                Day09Test::loop,
                input -> Combinations.pairs(redTiles(input))
                        .mapToLong(pair ->
                                Box.around(List.of(pair.first(), pair.second())).area())
                        .max()
                        .orElseThrow());
    }

    @Test
    void sidesNextToEachOtherLeaveNoGap() {
        assertThat(answer(Part.TWO, "0,0\n2,0\n2,4\n3,4\n3,0\n6,0\n6,6\n0,6")).isEqualTo("49");
        assertThat(answer(Part.TWO, "0,0\n2,0\n2,4\n4,4\n4,0\n6,0\n6,6\n0,6")).isEqualTo("21");
    }

    @Test
    void onlyPartTwoNeedsALoop() {
        assertThat(answer(Part.ONE, "1,1\n3,4")).isEqualTo("12");
        assertRefused(Part.TWO, "1,1\n3,4", "the red tiles 1,1 and 3,4 share no row or column");
    }

    private static String loop(Random random) {
        int[] xs = random.ints(2 + random.nextInt(4), 0, 10).toArray();
        int[] ys = random.ints(xs.length, 0, 10).toArray();
        return IntStream.range(0, xs.length)
                .mapToObj(i -> xs[i] + "," + ys[i] + "\n" + xs[(i + 1) % xs.length] + "," + ys[i] + "\n")
                .collect(Collectors.joining());
    }

    private static List<Point> redTiles(Input input) {
        return input.parseLines(
                line -> new Point(line.nextInt(), line.expect(',').nextInt()));
    }

    private static long largestWithin(Input input) {
        List<Point> red = redTiles(input);
        List<Box> sides = IntStream.range(0, red.size())
                .mapToObj(i -> Box.around(List.of(red.get(i), red.get((i + 1) % red.size()))))
                .toList();
        Set<Point> within =
                Box.around(red).points().filter(tile -> isWithin(tile, sides)).collect(Collectors.toSet());
        return Combinations.pairs(red)
                .map(pair -> Box.around(List.of(pair.first(), pair.second())))
                .filter(box -> box.points().allMatch(within::contains))
                .mapToLong(Box::area)
                .max()
                .orElseThrow();
    }

    /** Casts a ray upward, across the direction of the day's own. */
    private static boolean isWithin(Point tile, List<Box> sides) {
        boolean inside = false;
        for (Box side : sides) {
            if (side.contains(tile)) {
                return true;
            }
            inside ^= side.max().y() < tile.y()
                    && side.min().x() <= tile.x()
                    && tile.x() < side.max().x();
        }
        return inside;
    }
}
