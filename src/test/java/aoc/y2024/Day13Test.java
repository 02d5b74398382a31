package aoc.y2024;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day13Test extends DayChecks {
    private static final String MACHINE = "Button A: X+%d, Y+%d\nButton B: X+%d, Y+%d\nPrize: X=%d, Y=%d";

    Day13Test() {
        super(Day13.class);
    }

    @Test
    void agreesWithTryingAllPressesEvenForButtonsInLine() {
        assertAgrees(Part.ONE, 150, Day13Test::machine, input -> cheapest(input.ints()));
    }

    @Test
    void pressesTheBetterOfTwoButtonsInLineAsOftenAsItCan() {
        assertThat(answer(Part.TWO, MACHINE.formatted(10, 10, 1, 1, 3, 3))).isEqualTo("3000000000003");
        assertThat(answer(Part.TWO, MACHINE.formatted(1, 1, 10, 10, 3, 3))).isEqualTo("1000000000009");
    }

    private static String machine(Random random) {
        int[] steps = random.ints(4, 1, 9).toArray();
        if (random.nextBoolean()) {
            steps[1] = 2 * steps[0];
            steps[3] = 2 * steps[2];
        }
        int a = random.nextInt(120);
        int b = random.nextInt(120);
        int miss = random.nextInt(5) / 4;
        return MACHINE.formatted(
                steps[0],
                steps[1],
                steps[2],
                steps[3],
                a * steps[0] + b * steps[2] + miss,
                a * steps[1] + b * steps[3]);
    }

    private static int cheapest(int[] machine) {
        int least = Integer.MAX_VALUE;
        for (int a = 0; a <= 100; a++) {
            for (int b = 0; b <= 100; b++) {
                if (a * machine[0] + b * machine[2] == machine[4] && a * machine[1] + b * machine[3] == machine[5]) {
                    least = Math.min(least, 3 * a + b);
                }
            }
        }
        return least == Integer.MAX_VALUE ? 0 : least;
    }
}
