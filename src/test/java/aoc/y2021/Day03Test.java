package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day03Test extends DayChecks {
    Day03Test() {
        super(Day03.class);
    }

    @Test
    void aTiedColumnHasNoGammaRate() {
        assertRefused(Part.ONE, "10\n11", "no answer: 0 and 1 are equally common in column 2");
    }

    @Test
    void aColumnThatAgreesDiscardsNothing() {
        assertThat(answer(Part.TWO, "110\n111")).isEqualTo("42");
    }
}
