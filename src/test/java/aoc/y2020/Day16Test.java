package aoc.y2020;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day16Test extends DayChecks {
    private static final String NOTES = "departure a: 1-5\nb: 1-9\n\nyour ticket:\n2,3\n\nnearby tickets:\n";

    Day16Test() {
        super(Day16.class);
    }

    @Test
    void aTicketWithAnInvalidZeroIsDiscarded() {
        assertThat(answer(Part.TWO, NOTES + "8,1\n0,8\n")).isEqualTo("3");
    }

    @Test
    void fieldsThatCannotBePlacedAreRefused() {
        assertRefused(Part.TWO, NOTES + "1,1\n", "no answer: more than one field is left for position 1");
        assertRefused(Part.TWO, NOTES + "8,8\n", "no answer: no field is left for position 2");
    }
}
