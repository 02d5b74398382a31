package aoc.y2023;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day13Test extends DayChecks {
    Day13Test() {
        super(Day13.class);
    }

    @Test
    void refusesAPatternWithoutExactlyOneMirror() {
        assertRefused(Part.ONE, "#.\n#.\n\n#.\n.#", "no answer: pattern 2 has 0 clean mirror lines, and must have one");
        assertRefused(Part.TWO, "#.\n..", "no answer: pattern 1 has 2 smudged mirror lines, and must have one");
    }
}
