package aoc.y2025;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.collect.Counter;
import aoc.kit.geometry.Point3;
import aoc.kit.math.Combinations;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day08Test extends DayChecks {
    Day08Test() {
        super(Day08.class);
    }

    @Test
    void agreesWithSortingAllPairsDespiteTiesAndFarClusters() {
        assertAgreesOn(Part.ONE, 40, Day08Test::boxes, input -> connect(input, input.param("connections", 0)));
        assertAgreesOn(Part.TWO, 60, Day08Test::boxes, input -> connect(input, Integer.MAX_VALUE));
    }

    private static Input boxes(Random random) {
        StringBuilder text = new StringBuilder();
        int far = random.nextBoolean() ? 0 : 99_000;
        for (int i = 8 + random.nextInt(8); i > 0; i--) {
            text.append(1 + random.nextInt(5) + far * random.nextInt(2) + "," + random.nextInt(4) + ","
                    + random.nextInt(2) + "\n");
        }
        return Input.of(text.toString(), Map.of("connections", String.valueOf(1 + random.nextInt(8))));
    }

    private static Object connect(Input input, int connections) {
        List<Point3> boxes = input.parseLines(line -> new Point3(
                line.nextInt(), line.expect(',').nextInt(), line.expect(',').nextInt()));
        List<Integer> circuit =
                new ArrayList<>(IntStream.range(0, boxes.size()).boxed().toList());
        List<Combinations.Pair<Integer>> pairs = Combinations.pairs(circuit)
                .sorted(Comparator.comparingLong(pair -> {
                    Point3 gap = boxes.get(pair.first()).minus(boxes.get(pair.second()));
                    return gap.dot(gap);
                }))
                .limit(connections)
                .toList();
        for (Combinations.Pair<Integer> pair : pairs) {
            Collections.replaceAll(circuit, circuit.get(pair.first()), circuit.get(pair.second()));
            if (connections == Integer.MAX_VALUE && Set.copyOf(circuit).size() == 1) {
                return (long) boxes.get(pair.first()).x()
                        * boxes.get(pair.second()).x();
            }
        }
        long[] sizes = Counter.of(circuit).counts().sorted().toArray();
        int count = sizes.length;
        return count < 3 ? NO_ANSWER : sizes[count - 1] * sizes[count - 2] * sizes[count - 3];
    }
}
