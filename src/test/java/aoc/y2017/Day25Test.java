package aoc.y2017;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day25Test extends DayChecks {
    private static final String ACTION = """
              If the current value is %d:
                - Write the value %d.
                - Move one slot to the %s.
                - Continue with state %c.
            """;

    Day25Test() {
        super(Day25.class);
    }

    @Test
    void agreesWithSingleSteps() {
        assertAgrees(Part.ONE, 40, Day25Test::blueprint, Day25Test::checksum);
    }

    private static String blueprint(Random random) {
        StringBuilder text = new StringBuilder("Begin in state A.\n");
        text.append("Perform a diagnostic checksum after " + random.nextInt(3000) + " steps.\n");
        for (char state = 'A'; state <= 'C'; state++) {
            text.append("\nIn state " + state + ":\n");
            for (int value = 0; value < 2; value++) {
                text.append(ACTION.formatted(
                        value,
                        random.nextInt(4) == 0 ? value : 1 - value,
                        random.nextBoolean() ? "left" : "right",
                        'A' + random.nextInt(3)));
            }
        }
        return text.toString();
    }

    private static int checksum(Input input) {
        Day25.Blueprint blueprint = new Day25().parse(input);
        int[] tape = new int[2 * blueprint.steps() + 1];
        for (int step = 0, at = blueprint.steps(), state = 0; step < blueprint.steps(); step++) {
            Day25.Action action = blueprint.actions()[state][tape[at]];
            tape[at] = action.value();
            at += action.move();
            state = action.state();
        }
        return Arrays.stream(tape).sum();
    }
}
