package aoc.y2015;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class Day06Test extends DayChecks {
    private static final int SIZE = 9;

    Day06Test() {
        super(Day06.class);
    }

    @Test
    void agreesWithSettingEachLight() {
        assertAgrees(Part.ONE, 30, Day06Test::instructions, input -> total(input, old -> 1, old -> 0, old -> 1 - old));
        assertAgrees(
                Part.TWO,
                30,
                Day06Test::instructions,
                input -> total(input, old -> old + 1, old -> Math.max(0, old - 1), old -> old + 2));
    }

    private static int total(Input input, IntUnaryOperator on, IntUnaryOperator off, IntUnaryOperator toggle) {
        int[] lights = new int[SIZE * SIZE];
        for (String line : input.lines()) {
            IntUnaryOperator action = line.startsWith("toggle") ? toggle : line.startsWith("turn on") ? on : off;
            int[] corners = Input.of(line).ints();
            for (int x = corners[0]; x <= corners[2]; x++) {
                for (int y = corners[1]; y <= corners[3]; y++) {
                    lights[y * SIZE + x] = action.applyAsInt(lights[y * SIZE + x]);
                }
            }
        }
        return Arrays.stream(lights).sum();
    }

    private static String instructions(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(8); i >= 0; i--) {
            int x = random.nextInt(SIZE);
            int y = random.nextInt(SIZE);
            String action = List.of("turn on", "turn off", "toggle").get(random.nextInt(3));
            text.append("%s %d,%d through %d,%d\n"
                    .formatted(action, x, y, random.nextInt(x, SIZE), random.nextInt(y, SIZE)));
        }
        return text.toString();
    }
}
