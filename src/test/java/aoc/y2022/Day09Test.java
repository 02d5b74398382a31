package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class Day09Test extends DayContract {
    Day09Test() {
        super(Day09.class);
    }

    @Override
    protected String generate(Random random) {
        int longest = List.of(4, 12, 33, 40, 90).get(random.nextInt(5));
        StringBuilder text = new StringBuilder();
        for (int motions = random.nextInt(1, 60); motions > 0; motions--) {
            text.append("LRUD".charAt(random.nextInt(4)) + " " + random.nextInt(longest) + "\n");
        }
        return text.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        return drag(input, 2);
    }

    @Override
    protected Object referencePart2(Input input) {
        return drag(input, 10);
    }

    private static int drag(Input input, int knots) {
        int[] x = new int[knots];
        int[] y = new int[knots];
        Set<List<Integer>> visited = new HashSet<>(Set.of(List.of(0, 0)));
        for (String motion : input.lines()) {
            for (int steps = Integer.parseInt(motion.substring(2)); steps > 0; steps--) {
                switch (motion.charAt(0)) {
                    case 'L' -> x[0]--;
                    case 'R' -> x[0]++;
                    case 'U' -> y[0]++;
                    default -> y[0]--;
                }
                for (int knot = 1; knot < knots; knot++) {
                    if (Math.abs(x[knot - 1] - x[knot]) > 1 || Math.abs(y[knot - 1] - y[knot]) > 1) {
                        x[knot] += Integer.signum(x[knot - 1] - x[knot]);
                        y[knot] += Integer.signum(y[knot - 1] - y[knot]);
                    }
                }
                visited.add(List.of(x[knots - 1], y[knots - 1]));
            }
        }
        return visited.size();
    }

    @Test
    void billionsOfStepsAreCountedWithoutBeingTaken() {
        String motions = "R 2000000000\nR 2000000000\nL 2000000000\nU 2000000000";
        assertThat(answer(Part.ONE, motions)).isEqualTo("5999999999");
        assertThat(answer(Part.TWO, "D 2147483647")).isEqualTo("2147483639");
    }

    @Test
    void shortMotionsMayTravelTooFarForABitmap() {
        Input staircase = Input.of("R 9\nU 11\nL 2\n".repeat(1000));
        assertThat(answer(Part.ONE, staircase))
                .isEqualTo(referencePart1(staircase).toString());
        assertThat(answer(Part.TWO, staircase))
                .isEqualTo(referencePart2(staircase).toString());
    }

    @Test
    void tooManyMovesAreRefused() {
        String limit = "too large: the head may take 50000000 steps, counting only the first 33 of each motion";
        assertRefused(Part.ONE, "R 32\nL 32\n".repeat(800_000), limit);
    }

    @Test
    void tooManyStretchesAreRefused() {
        String limit = "too large: a trail that goes this far may have 4000000 straight stretches";
        assertRefused(Part.ONE, "R 3\nU 3\n".repeat(1_100_000), limit);
    }

    @Test
    void aMotionIsADirectionAndACount() {
        assertRejected("R 1\nN 2", 2, 1, "expected one of 'LRUD', found 'N'");
        assertRejected("R 1\nU", 2, 2, "expected ' ', found the end of the input");
        assertRejected("R -1", 1, 3, "expected a number from 0 to 2147483647, found -1");
    }
}
