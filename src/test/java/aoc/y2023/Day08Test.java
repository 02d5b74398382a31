package aoc.y2023;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day08Test extends DayChecks {
    private static final List<String> NAMES = List.of("AAA", "11A", "BBB", "CCC", "11Z", "22Z", "33Z", "ZZZ");
    private static final int MAX_TURNS = 3;

    Day08Test() {
        super(Day08.class);
    }

    @Test
    void anyNetworkAgreesWithWalkingInStep() {
        assertAgrees(Part.TWO, 150, Day08Test::network, Day08Test::walkInStep);
    }

    @Test
    void theAnswerNeedNotBeALeastCommonMultiple() {
        String network = """
                L

                11A = (11Z, 11Z)
                11Z = (11B, 11B)
                11B = (11A, 11A)
                22A = (22B, 22B)
                22B = (22Z, 22Z)
                22Z = (22B, 22B)""";
        assertThat(answer(Part.TWO, network)).isEqualTo("4");
        assertRefused(Part.ONE, network, "no answer: there is no node AAA");
    }

    @Test
    void aGoalOutOfReachIsRefused() {
        assertRefused(
                Part.ONE, "L\n\nAAA = (AAA, ZZZ)\nZZZ = (ZZZ, ZZZ)", "no answer: the turns never lead from AAA to ZZZ");
    }

    private static String network(Random random) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(1, MAX_TURNS + 1), 0, 2).forEach(turn -> text.append("LR".charAt(turn)));
        text.append("\n\n");
        for (String name : NAMES) {
            text.append(name + " = (" + anyName(random) + ", " + anyName(random) + ")\n");
        }
        return text.toString();
    }

    private static String anyName(Random random) {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private static Object walkInStep(Input input) {
        List<String> lines = input.lines();
        String turns = lines.get(0);
        String[] ghosts = {"AAA", "11A"};
        for (int step = 0; step <= NAMES.size() * NAMES.size() * MAX_TURNS; step++) {
            if (ghosts[0].endsWith("Z") && ghosts[1].endsWith("Z")) {
                return step;
            }
            int column = turns.charAt(step % turns.length()) == 'L' ? 7 : 12;
            Arrays.setAll(ghosts, i -> lines.get(2 + NAMES.indexOf(ghosts[i])).substring(column, column + 3));
        }
        return NO_ANSWER;
    }
}
