package aoc.y2015;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.math.Combinations;
import aoc.store.Part;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day09Test extends DayChecks {
    private static final List<String> PLACES = List.of("A", "B", "C", "D", "E");

    Day09Test() {
        super(Day09.class);
    }

    @Test
    void agreesWithTryingEveryOrderWhereSomeRoadsAreMissing() {
        assertAgrees(Part.ONE, 15, Day09Test::roads, input -> best(input, Comparator.naturalOrder()));
        assertAgrees(Part.TWO, 15, Day09Test::roads, input -> best(input, Comparator.reverseOrder()));
    }

    private static String best(Input input, Comparator<Integer> order) {
        Map<String, Integer> roads = new HashMap<>();
        for (String line : input.lines()) {
            String[] words = line.split(" ");
            roads.put(words[0] + words[2], Integer.valueOf(words[4]));
            roads.put(words[2] + words[0], Integer.valueOf(words[4]));
        }
        return Combinations.permutations(
                        PLACES.stream().filter(input.text()::contains).toList())
                .map(route -> IntStream.range(1, route.size())
                        .mapToObj(i -> route.get(i - 1) + route.get(i))
                        .toList())
                .filter(roads.keySet()::containsAll)
                .map(legs -> legs.stream().mapToInt(roads::get).sum())
                .min(order)
                .map(String::valueOf)
                .orElse(NO_ANSWER);
    }

    private static String roads(Random random) {
        return Combinations.pairs(PLACES)
                .filter(pair -> pair.second().equals("B") || random.nextBoolean())
                .map(pair -> pair.first() + " to " + pair.second() + " = " + random.nextInt(50))
                .collect(Collectors.joining("\n"));
    }
}
