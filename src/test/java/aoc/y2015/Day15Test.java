package aoc.y2015;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class Day15Test extends DayChecks {
    Day15Test() {
        super(Day15.class);
    }

    @Test
    void agreesWithTryingEveryRecipe() {
        assertAgrees(Part.ONE, 12, Day15Test::ingredients, input -> best(input, calories -> true));
        assertAgrees(Part.TWO, 12, Day15Test::ingredients, input -> best(input, calories -> calories == 500));
    }

    private static String best(Input input, IntPredicate allowed) {
        int[] values = input.ints();
        long best = -1;
        for (int a = 0; a <= 100; a++) {
            for (int b = 0; a + b <= 100; b++) {
                int c = 100 - a - b;
                long score = 1;
                for (int i = 0; i < 4; i++) {
                    score *= Math.max(0, a * values[i] + b * values[5 + i] + c * values[10 + i]);
                }
                if (allowed.test(a * values[4] + b * values[9] + c * values[14])) {
                    best = Math.max(best, score);
                }
            }
        }
        return best < 0 ? NO_ANSWER : String.valueOf(best);
    }

    private static String ingredients(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            text.append("Salt: capacity %d, durability %d, flavor %d, texture %d"
                    .formatted(random.ints(4, -3, 7).boxed().toArray()));
            text.append(", calories ").append(random.nextInt(1, 10)).append('\n');
        }
        return text.toString();
    }
}
