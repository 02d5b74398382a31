package aoc.y2019;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day03Test extends DayChecks {
    Day03Test() {
        super(Day03.class);
    }

    @Test
    void agreesWithWalkingEveryCellWhereWiresOverlapAndPassThePort() {
        for (Part part : Part.values()) {
            assertAgrees(part, 100, random -> wire(random) + "\n" + wire(random), input -> literal(part, input));
        }
    }

    @Test
    void needsTwoWiresThatCross() {
        assertRejected("R1\nU1\nL1", 3, 1, "expected 2 wires, found 3");
        assertRefused(Part.ONE, "R5\nU5", "no answer: the wires never cross");
    }

    private static String wire(Random random) {
        return IntStream.range(0, 8)
                .mapToObj(i -> "" + "UDLR".charAt(random.nextInt(4)) + random.nextInt(5))
                .collect(Collectors.joining(","));
    }

    private static Object literal(Part part, Input input) {
        Map<Point, Long> first = walk(input.lines().get(0));
        Map<Point, Long> second = walk(input.lines().get(1));
        return first.keySet().stream()
                .filter(cell -> second.containsKey(cell) && !cell.equals(Point.ORIGIN))
                .map(cell -> part == Part.ONE ? cell.manhattan(Point.ORIGIN) : first.get(cell) + second.get(cell))
                .min(Long::compare)
                .map(String::valueOf)
                .orElse(NO_ANSWER);
    }

    private static Map<Point, Long> walk(String wire) {
        Map<Point, Long> firstVisits = new HashMap<>();
        Point at = Point.ORIGIN;
        long steps = 0;
        for (String move : wire.split(",")) {
            for (int left = Integer.parseInt(move.substring(1)); left > 0; left--) {
                at = at.move(Direction.of(move.charAt(0)));
                firstVisits.putIfAbsent(at, ++steps);
            }
        }
        return firstVisits;
    }
}
