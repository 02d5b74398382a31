package aoc.y2024;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Day11Test extends DayChecks {
    Day11Test() {
        super(Day11.class);
    }

    @Test
    void countingAgreesWithKeepingEveryStone() {
        assertAgreesOn(
                Part.ONE,
                30,
                random -> Input.of(
                        random.nextInt(20) + " " + random.nextLong(1_000_000_000_000L),
                        Map.of("blinks", String.valueOf(random.nextInt(12)))),
                input -> Arrays.stream(input.longs())
                        .map(stone -> count(stone, input.param("blinks", 0)))
                        .sum());
    }

    @Test
    void refusesACountThatOverflows() {
        assertThat(catchThrowable(() -> answer(Part.TWO, Input.of("0", Map.of("blinks", "200")))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("must fit in 64 bits");
    }

    private static long count(long stone, int blinks) {
        if (blinks == 0) {
            return 1;
        }
        String digits = Long.toString(stone);
        if (digits.length() % 2 == 1) {
            return count(stone == 0 ? 1 : Math.multiplyExact(stone, 2024), blinks - 1);
        }
        int half = digits.length() / 2;
        return count(Long.parseLong(digits.substring(0, half)), blinks - 1)
                + count(Long.parseLong(digits.substring(half)), blinks - 1);
    }
}
