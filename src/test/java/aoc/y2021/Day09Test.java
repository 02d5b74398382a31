package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day09Test extends DayChecks {
    Day09Test() {
        super(Day09.class);
    }

    @Test
    void refusesBasinsThatNoNinesPart() {
        assertRefused(
                Part.TWO, "1519291", "no answer: an area between nines has 2 low points, and a basin must have one");
        assertRefused(Part.TWO, "191", "no answer: the nines part the floor into fewer than three basins");
    }

    @Test
    void aSmallFlatAreaDoesNotMatter() {
        assertThat(answer(Part.TWO, "12391239123944")).isEqualTo("27");
    }
}
