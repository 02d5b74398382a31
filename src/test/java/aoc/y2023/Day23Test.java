package aoc.y2023;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day23Test extends DayChecks {
    Day23Test() {
        super(Day23.class);
    }

    @Test
    void hikesAgreeWithTryingEveryStep() {
        assertAgrees(Part.ONE, 50, Day23Test::forest, input -> longest(input, true));
        assertAgrees(Part.TWO, 50, Day23Test::forest, input -> longest(input, false));
    }

    @Test
    void aWideClearingIsRefused() {
        String wall = "." + "#".repeat(19) + "\n";
        String clearing = ".".repeat(20) + "\n";
        assertRefused(
                Part.TWO, wall + clearing.repeat(60) + wall, "too large: the trails may have at most 1000 junctions");
    }

    private static String forest(Random random) {
        Grid map = new Grid(2 + random.nextInt(4), 2 + random.nextInt(6), '#');
        String tiles = ".".repeat(30) + "###^>v<";
        map.points()
                .filter(at -> at.y() > 0 && at.y() < map.height() - 1)
                .forEach(at -> map.set(at, tiles.charAt(random.nextInt(tiles.length()))));
        map.set(random.nextInt(map.width()), 0, '.');
        map.set(random.nextInt(map.width()), map.height() - 1, '.');
        return map.toString();
    }

    private static Object longest(Input input, boolean slippery) {
        Grid map = Grid.parse(input);
        int longest = walk(map, new Point(map.row(0).indexOf('.'), 0), 0, slippery);
        return longest < 0 ? NO_ANSWER : longest;
    }

    private static int walk(Grid map, Point at, int steps, boolean slippery) {
        char tile = map.getOrDefault(at, '#');
        if (tile == '#' || at.y() == map.height() - 1) {
            return tile == '#' ? -1 : steps;
        }
        int longest = -1;
        map.set(at, '#');
        for (Direction way : Direction.ALL) {
            if (!slippery || tile == '.' || tile == way.arrow()) {
                longest = Math.max(longest, walk(map, at.move(way), steps + 1, slippery));
            }
        }
        map.set(at, tile);
        return longest;
    }
}
