package aoc.y2017;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day13Test extends DayChecks {
    Day13Test() {
        super(Day13.class);
    }

    @Test
    void theSieveAgreesWithTryingEveryDelay() {
        assertAgrees(Part.TWO, 40, Day13Test::firewall, input -> {
            int[] numbers = input.ints();
            return IntStream.iterate(0, delay -> delay + 1)
                    .filter(delay -> IntStream.range(0, numbers.length / 2)
                            .allMatch(i -> (delay + numbers[2 * i]) % (2 * numbers[2 * i + 1] - 2) != 0))
                    .findFirst()
                    .orElseThrow();
        });
    }

    /** A firewall that some delay gets through. */
    private static String firewall(Random random) {
        int safe = random.nextInt(500);
        StringBuilder text = new StringBuilder();
        for (int depth = 0; depth < 40; depth++) {
            int range = 2 + random.nextInt(2 + depth / 2);
            if ((safe + depth) % (2 * range - 2) != 0) {
                text.append(depth).append(": ").append(range).append('\n');
            }
        }
        return text.toString();
    }
}
