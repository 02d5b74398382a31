package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day10Test extends DayChecks {
    Day10Test() {
        super(Day10.class);
    }

    @Test
    void theLargestScoreIsExact() {
        assertThat(answer(Part.TWO, "<".repeat(27))).isEqualTo("7450580596923828124");
        assertRefused(Part.TWO, "<".repeat(28), "too large: a line may leave at most 27 chunks open");
    }

    @Test
    void aCompleteLineHasNoScore() {
        assertRefused(Part.TWO, "()\n(\n[", "no answer: 2 lines are incomplete, so no score is the middle one");
    }
}
