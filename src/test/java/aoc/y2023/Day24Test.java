package aoc.y2023;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Day24Test extends DayChecks {
    Day24Test() {
        super(Day24.class);
    }

    @Test
    void aCrossingOnTheEdgeCountsAndOneJustBeyondDoesNot() {
        String east = "0, 400000000000000, 0 @ 999, 0, 0\n";
        assertThat(answer(Part.ONE, east + "400000000000000, 0, 0 @ 0, 997, 0")).isEqualTo("1");
        assertThat(answer(Part.ONE, east + "400000000000000, 399999999999999, 0 @ 1, 997, 0"))
                .isEqualTo("0");
    }

    @Test
    void aCrossingNowCountsAndOneInThePastDoesNot() {
        Map<String, String> area = Map.of("min", "0", "max", "9");
        assertThat(answer(Part.ONE, Input.of("5, 5, 0 @ 1, 0, 0\n5, 1, 0 @ 0,  1, 0", area)))
                .isEqualTo("1");
        assertThat(answer(Part.ONE, Input.of("6, 5, 0 @ 1, 0, 0\n5, 1, 0 @ 0,  1, 0", area)))
                .isEqualTo("0");
    }

    @Test
    void theRockMustHitEveryStoneInTheFuture() {
        // A rock from 1, 2, 3 at 1, 1, 1 meets these at times 1, 2, 3 and 5.
        String stones = "0, 3, 4 @ 2, 0, 0\n3, -2, 5 @ 0, 3, 0\n4, 5, 9 @ 0, 0, -1\n1, -3, 23 @ 1, 2, -3\n";
        assertThat(answer(Part.TWO, stones)).isEqualTo("6");
        assertRefused(
                Part.TWO, stones + "0, 1, 2 @ 0, 0, 0", "no answer: no throw in whole numbers hits every hailstone");
        assertRefused(
                Part.TWO, stones + "9, 9, 9 @ 0, 0, 0", "no answer: no throw in whole numbers hits every hailstone");
        assertRefused(
                Part.TWO, "0, 3, 4 @ 2, 0, 0", "no answer: the hailstones are too few or too alike to fix one throw");
    }
}
