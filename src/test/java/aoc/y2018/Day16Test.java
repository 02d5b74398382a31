package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day16Test extends DayChecks {
    /** Only mulr makes 35 of 5 and 7. */
    private static final String PRODUCT = "Before: [5, 7, 0, 0]\n%d 0 1 2\nAfter:  [5, 7, 35, 0]\n\n";

    Day16Test() {
        super(Day16.class);
    }

    @Test
    void needsTheMeaningsOfOnlyTheNumbersThatTheProgramUses() {
        assertThat(answer(Part.TWO, PRODUCT.formatted(4) + "4 0 0 0")).isEqualTo("0");
        assertRefused(
                Part.TWO, PRODUCT.formatted(4) + "5 0 0 0", "no answer: the samples leave 15 meanings for operation 5");
    }

    @Test
    void refusesTwoNumbersForOneOperation() {
        assertRefused(
                Part.TWO,
                PRODUCT.formatted(4) + PRODUCT.formatted(5) + "4 0 0 0",
                "no answer: no numbering of the operations fits all samples");
    }
}
