package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day08Test extends DayChecks {
    private static final String UNCROSSED = "abcefg cf acdeg acdfg bcdf abdfg abdefg acf abcdefg abcdfg";

    Day08Test() {
        super(Day08.class);
    }

    @Test
    void aLineMayWrapAfterItsBar() {
        assertThat(answer(Part.TWO, UNCROSSED + " |\nfc gedca bcdf acf")).isEqualTo("1247");
    }

    @Test
    void refusesPatternsThatNoWiringGives() {
        assertRefused(
                Part.TWO,
                UNCROSSED.replace("acdeg", "abdeg") + " | cf cf cf cf",
                "no answer: no wiring gives the ten patterns of display 1");
        assertRefused(
                Part.TWO,
                UNCROSSED + " | cf cf cf ab",
                "no answer: display 1 shows a pattern that is not among its ten");
    }
}
