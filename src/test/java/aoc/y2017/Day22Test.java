package aoc.y2017;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day22Test extends DayChecks {
    Day22Test() {
        super(Day22.class);
    }

    @Test
    void agreesWithSingleBursts() {
        assertAgreesOn(Part.ONE, 8, random -> cluster(random, random.nextInt(300)), input -> infections(input, 2));
        assertAgreesOn(Part.TWO, 8, random -> cluster(random, random.nextInt(300)), input -> infections(input, 1));
    }

    @Test
    void followsAHighwayAcrossTiles() {
        assertAgreesOn(Part.ONE, 1, random -> Input.of(".", Map.of("bursts", "35000")), input -> infections(input, 2));
    }

    private static Input cluster(Random random, int bursts) {
        Grid map = new Grid(7, 5, '.');
        random.ints(15, 0, map.size()).forEach(i -> map.set(i, '#'));
        return Input.of(map.toString(), Map.of("bursts", "" + bursts));
    }

    private static int infections(Input input, int stateStep) {
        Grid map = Grid.parse(input);
        Map<Point, Integer> states = new HashMap<>();
        map.findAll('#').forEach(node -> states.put(node, 2));
        Point at = new Point(map.width() / 2, map.height() / 2);
        Direction heading = Direction.UP;
        int infections = 0;
        for (int left = input.param("bursts", 0); left > 0; left--) {
            int state = states.getOrDefault(at, 0);
            heading = heading.turn(state - 1);
            states.put(at, (state + stateStep) % 4);
            infections += state + stateStep == 2 ? 1 : 0;
            at = at.move(heading);
        }
        return infections;
    }
}
