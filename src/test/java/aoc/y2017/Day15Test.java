package aoc.y2017;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day15Test extends DayChecks {
    Day15Test() {
        super(Day15.class);
    }

    @Test
    void agreesWithPlainGeneratorsOverSeveralTasks() {
        assertAgreesOn(Part.ONE, 2, random -> duel(random, 600_000), input -> matches(input, 1, 1));
        assertAgreesOn(Part.TWO, 2, random -> duel(random, 150_000), input -> matches(input, 4, 8));
    }

    private static Input duel(Random random, int pairs) {
        String text = "Generator A starts with " + random.nextInt(1, Integer.MAX_VALUE) + "\nGenerator B starts with "
                + random.nextInt(1, 1000);
        return Input.of(text, Map.of("pairs", "" + pairs));
    }

    private static int matches(Input input, int divisorA, int divisorB) {
        long a = input.ints()[0];
        long b = input.ints()[1];
        int matches = 0;
        for (int left = input.param("pairs", 0); left > 0; left--) {
            a = next(a, 16_807, divisorA);
            b = next(b, 48_271, divisorB);
            matches += a % 65_536 == b % 65_536 ? 1 : 0;
        }
        return matches;
    }

    private static long next(long previous, int factor, int divisor) {
        long value = previous;
        do {
            value = value * factor % Integer.MAX_VALUE;
        } while ((value & divisor - 1) != 0);
        return value;
    }
}
