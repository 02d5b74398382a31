package aoc.y2023;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day15Test extends DayChecks {
    Day15Test() {
        super(Day15.class);
    }

    @Test
    void aBareWordPlacesNoLens() {
        assertRefused(Part.TWO, "PRISM", "no answer: the step PRISM has no '-' or '='");
    }

    @Test
    void aSequenceThatIsCutShortIsRejected() {
        assertRejected("ab=1,cd", 1, 8, "expected one of '-=', found the end of the input");
    }
}
