package aoc.y2020;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day19Test extends DayChecks {
    Day19Test() {
        super(Day19.class);
    }

    @Test
    void optionsMayDifferInLength() {
        assertThat(answer(Part.ONE, "0: 1 2\n1: 2 | 2 2\n2: \"a\"\n\na\naa\naaa\naaaa\n"))
                .isEqualTo("2");
    }

    @Test
    void aRuleThatBeginsWithItselfIsRefused() {
        assertRefused(
                Part.ONE,
                "0: 0 1 | 1\n1: \"a\"\n\naa\n",
                "too large: the rules nest too deeply or leave too many ways to read aa");
    }
}
