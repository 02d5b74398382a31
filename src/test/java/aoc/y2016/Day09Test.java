package aoc.y2016;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day09Test extends DayChecks {
    Day09Test() {
        super(Day09.class);
    }

    @Test
    void agreesWithExpandingTheText() {
        for (Part part : Part.values()) {
            assertAgrees(
                    part,
                    40,
                    random -> text(random, 3),
                    input -> expand(input.text().strip(), part).length());
        }
    }

    @Test
    void whitespaceDoesNotCount() {
        assertThat(answer(Part.ONE, "(3x2)A B\nCD")).isEqualTo("7");
    }

    @Test
    void onlyPartTwoMindsASpanThatLeavesTheOneAroundIt() {
        assertThat(answer(Part.ONE, "(6x2)(2x3)AB")).isEqualTo("13");
        assertRefused(
                Part.TWO,
                "(6x2)(2x3)AB",
                "the marker (2x3) at character 6 reaches past the end of the text that holds it");
    }

    private static String text(Random random, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return "Q".repeat(1 + random.nextInt(3));
        }
        String span = text(random, depth - 1);
        return "(" + span.length() + "x" + (1 + random.nextInt(4)) + ")" + span + text(random, depth - 1);
    }

    private static String expand(String text, Part part) {
        int open = text.indexOf('(');
        if (open < 0) {
            return text;
        }
        int start = text.indexOf(')') + 1;
        int[] marker = Input.of(text.substring(open, start)).ints();
        String span = text.substring(start, start + marker[0]);
        return text.substring(0, open)
                + (part == Part.TWO ? expand(span, part) : span).repeat(marker[1])
                + expand(text.substring(start + marker[0]), part);
    }
}
