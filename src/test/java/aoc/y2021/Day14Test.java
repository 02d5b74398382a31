package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day14Test extends DayChecks {
    Day14Test() {
        super(Day14.class);
    }

    @Test
    void aPairWithoutARuleStays() {
        assertThat(answer(Part.TWO, "XYZ\n\nXY -> X")).isEqualTo("40");
    }

    @Test
    void rejectsASecondRuleForAPair() {
        assertRejected("XY\n\nXY -> X\nXY -> Y", 4, 1, "this pair already has a rule");
    }
}
