package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day02Test extends DayContract {
    Day02Test() {
        super(Day02.class);
    }

    private static final List<String> SHAPES = List.of("rock", "paper", "scissors");
    private static final Map<String, String> DEFEATS = Map.of("rock", "scissors", "scissors", "paper", "paper", "rock");

    @Override
    protected String generate(Random random) {
        StringBuilder text = new StringBuilder();
        for (int rounds = random.nextInt(1, 12); rounds > 0; rounds--) {
            text.append("ABC".charAt(random.nextInt(3)) + " " + "XYZ".charAt(random.nextInt(3)) + "\n");
        }
        return text.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        return input.lines().stream()
                .mapToInt(round -> score(SHAPES.get(round.charAt(2) - 'X'), round))
                .sum();
    }

    @Override
    protected Object referencePart2(Input input) {
        int total = 0;
        for (String round : input.lines()) {
            int wanted = Map.of('X', 0, 'Y', 3, 'Z', 6).get(round.charAt(2));
            for (String ours : SHAPES) {
                total += outcome(ours, round) == wanted ? score(ours, round) : 0;
            }
        }
        return total;
    }

    private static int score(String ours, String round) {
        return SHAPES.indexOf(ours) + 1 + outcome(ours, round);
    }

    private static int outcome(String ours, String round) {
        String theirs = SHAPES.get(round.charAt(0) - 'A');
        return ours.equals(theirs) ? 3 : DEFEATS.get(ours).equals(theirs) ? 6 : 0;
    }

    @Test
    void aRoundIsTwoKnownLetters() {
        assertRejected("A X\nD X", 2, 1, "expected one of A to C, found 'D'");
        assertRejected("A X\nB C", 2, 3, "expected one of X to Z, found 'C'");
        assertRejected("A X\nB", 2, 2, "expected ' ', found the end of the input");
        assertRejected("A XY", 1, 4, "expected the end of the line, found 'Y'");
    }

    @Test
    void aLongGuideIsScoredInFull() {
        assertThat(answer(Part.ONE, "B Z\n".repeat(70_000))).isEqualTo("630000");
    }
}
