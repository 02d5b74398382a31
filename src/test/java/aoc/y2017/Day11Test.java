package aoc.y2017;

import aoc.api.Input;
import aoc.days.DayContract;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day11Test extends DayContract {
    private static final List<String> NAMES = List.of("n", "ne", "se", "s", "sw", "nw");

    /** In columns across and half hexes down. */
    private static final Map<String, Place> STEPS = Map.of(
            "n", new Place(0, -2),
            "ne", new Place(1, -1),
            "se", new Place(1, 1),
            "s", new Place(0, 2),
            "sw", new Place(-1, 1),
            "nw", new Place(-1, -1));

    private record Place(int x, int y) {
        Place plus(Place step) {
            return new Place(x + step.x, y + step.y);
        }
    }

    Day11Test() {
        super(Day11.class);
    }

    @Override
    protected String generate(Random random) {
        return random.ints(random.nextInt(1, 16), 0, 6).mapToObj(NAMES::get).collect(Collectors.joining(","));
    }

    @Override
    protected Object referencePart1(Input input) {
        List<Integer> distances = distances(input);
        return distances.get(distances.size() - 1);
    }

    @Override
    protected Object referencePart2(Input input) {
        return Collections.max(distances(input));
    }

    private static List<Integer> distances(Input input) {
        List<Integer> distances = new ArrayList<>();
        Place child = new Place(0, 0);
        for (String name : input.text().split(",")) {
            child = child.plus(STEPS.get(name));
            Set<Place> reached = new HashSet<>(Set.of(new Place(0, 0)));
            int steps = 0;
            for (; !reached.contains(child); steps++) {
                List.copyOf(reached).forEach(place -> STEPS.values().forEach(step -> reached.add(place.plus(step))));
            }
            distances.add(steps);
        }
        return distances;
    }

    @Test
    void aWalkIsOneLineOfTheSixDirections() {
        assertRejected("n,e", 1, 3, "expected one of 'ns', found 'e'");
        assertRejected("ne,", 1, 4, "expected one of 'ns', found the end of the input");
        assertRejected("n\ns", 2, 1, "expected the end of the input, found 's'");
    }
}
