package aoc.y2023;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day06Test extends DayChecks {
    Day06Test() {
        super(Day06.class);
    }

    @Test
    void theSearchAgreesWithTryingEveryHold() {
        assertAgrees(
                Part.ONE, 200, random -> "Time: " + random.nextInt(12) + "\nDistance: " + random.nextInt(20), input -> {
                    int[] race = input.ints();
                    return IntStream.rangeClosed(0, race[0])
                            .filter(hold -> hold * (race[0] - hold) > race[1])
                            .count();
                });
    }

    @Test
    void distancesMayPass64Bits() {
        assertThat(answer(Part.TWO, "Time: 1 000000000000\nDistance: 0 0")).isEqualTo("999999999999");
    }
}
