package aoc.y2023;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day21Test extends DayChecks {
    Day21Test() {
        super(Day21.class);
    }

    @Test
    void gardensWithAClearCrossAgreeWithWalking() {
        assertAgreesOn(Part.TWO, 25, random -> garden(random, true), Day21Test::walk);
    }

    @Test
    void gardensWithAClearBorderAgreeWithWalking() {
        assertAgreesOn(Part.TWO, 25, random -> garden(random, false), Day21Test::walk);
    }

    @Test
    void aWalledInStartEndsNowhere() {
        assertAgreesOn(Part.ONE, 1, random -> Input.of(".#.\n#S#\n.#.", Map.of("steps", "4")), Day21Test::walk);
    }

    @Test
    void onlyASquareIsRepeated() {
        assertRefused(Part.TWO, "S..\n.#.\n", "the garden must be square to be repeated");
    }

    private static Input garden(Random random, boolean clearCross) {
        int size = 1 + random.nextInt(7);
        Point start = new Point(random.nextInt(size), random.nextInt(size));
        Point clear = clearCross ? start : Point.ORIGIN;
        Grid map = new Grid(size, size, '.');
        map.points()
                .filter(at -> at.x() != clear.x() && at.y() != clear.y() && random.nextInt(3) == 0)
                .forEach(at -> map.set(at, '#'));
        map.set(start, 'S');
        return Input.of(map.toString(), Map.of("steps", Integer.toString(random.nextInt(60))));
    }

    private static long walk(Input input) {
        Grid map = Grid.parse(input);
        Point start = map.pointOf('S');
        int steps = input.param("steps", 0);
        int size = map.width();
        BitGrid open = new BitGrid(2 * steps + 1, 2 * steps + 1);
        BitGrid ends = open.copy();
        for (int y = 0; y < open.height(); y++) {
            for (int x = 0; x < open.width(); x++) {
                if (map.get(Math.floorMod(start.x() + x - steps, size), Math.floorMod(start.y() + y - steps, size))
                        != '#') {
                    open.set(x, y);
                }
            }
        }
        ends.set(steps, steps);
        for (int step = 0; step < steps; step++) {
            ends = ends.copy()
                    .setToShifted(ends, 1, 0)
                    .orShifted(ends, -1, 0)
                    .orShifted(ends, 0, 1)
                    .orShifted(ends, 0, -1)
                    .and(open);
        }
        return ends.count();
    }
}
