package aoc.y2024;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day07Test extends DayChecks {
    Day07Test() {
        super(Day07.class);
    }

    @Test
    void agreesWithTryingEveryOperatorForwards() {
        assertAgrees(Part.ONE, 200, Day07Test::equation, input -> calibration(input.longs(), false));
        assertAgrees(Part.TWO, 200, Day07Test::equation, input -> calibration(input.longs(), true));
    }

    private static String equation(Random random) {
        return random.nextInt(25) + ": "
                + random.ints(1 + random.nextInt(5), 0, 11)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" "));
    }

    private static long calibration(long[] line, boolean concatenating) {
        List<Long> values = List.of(line[1]);
        for (long number : Arrays.copyOfRange(line, 2, line.length)) {
            List<Long> next = new ArrayList<>();
            for (long value : values) {
                next.add(value + number);
                next.add(value * number);
                if (concatenating) {
                    next.add(Long.parseLong(value + Long.toString(number)));
                }
            }
            values = next;
        }
        return values.contains(line[0]) ? line[0] : 0;
    }
}
