package aoc.y2015;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day10Test extends DayChecks {
    private static final int STEPS = 16;

    Day10Test() {
        super(Day10.class);
    }

    @Test
    void agreesWithSayingTheWholeString() {
        assertAgreesOn(Part.ONE, 40, random -> Input.of(seed(random), Map.of("steps", "" + STEPS)), Day10Test::length);
    }

    @Test
    void twoTwosSayThemselves() {
        assertThat(answer(Part.TWO, "22")).isEqualTo("2");
    }

    private static int length(Input input) {
        String digits = input.text();
        for (int step = 0; step < STEPS; step++) {
            StringBuilder said = new StringBuilder();
            int run = 0;
            for (int i = 0; i < digits.length(); i++) {
                run++;
                if (i + 1 == digits.length() || digits.charAt(i + 1) != digits.charAt(i)) {
                    said.append(run).append(digits.charAt(i));
                    run = 0;
                }
            }
            digits = said.toString();
        }
        return digits.length();
    }

    /** Mostly short runs of small digits, with some of any digit and some whose length takes two digits to say. */
    private static String seed(Random random) {
        StringBuilder seed = new StringBuilder();
        for (int runs = random.nextInt(8); runs >= 0; runs--) {
            int digit = random.nextInt(4) == 0 ? random.nextInt(10) : random.nextInt(1, 4);
            seed.append(String.valueOf(digit).repeat(1 + random.nextInt(random.nextInt(5) == 0 ? 24 : 2)));
        }
        return seed.toString();
    }
}
