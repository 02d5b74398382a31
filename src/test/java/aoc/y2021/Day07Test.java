package aoc.y2021;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day07Test extends DayChecks {
    Day07Test() {
        super(Day07.class);
    }

    @Test
    void agreesWithTryingEveryTarget() {
        assertAgrees(Part.ONE, 50, Day07Test::crabs, input -> leastFuel(input, steps -> steps));
        assertAgrees(Part.TWO, 50, Day07Test::crabs, input -> leastFuel(input, steps -> steps * (steps + 1) / 2));
    }

    private static String crabs(Random random) {
        return random.ints(1 + random.nextInt(8), 0, 20)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","));
    }

    private static long leastFuel(Input input, LongUnaryOperator cost) {
        long[] crabs = input.longs();
        return IntStream.range(0, 20)
                .mapToLong(target -> Arrays.stream(crabs)
                        .map(crab -> cost.applyAsLong(Math.abs(crab - target)))
                        .sum())
                .min()
                .orElseThrow();
    }
}
