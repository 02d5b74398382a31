package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Day02Test extends DayChecks {
    Day02Test() {
        super(Day02.class);
    }

    @Test
    void findsAPairThatTheGuessMisses() {
        String product = Assembler.assemble("add [0] [0] [3]; mul [1] [2] [0]; halt");
        assertThat(answer(Part.TWO, Input.of(product, Map.of("target", "" + 89 * 97))))
                .isEqualTo("8997");
        assertRefused(Part.TWO, product, "no answer: no noun and verb give 19690720");
    }

    @Test
    void doesNotTrustAGuessThatTheProgramDenies() {
        String squarePlusVerb = Assembler.assemble("add [0] [0] [3]; mul [1] [1] [0]; add [0] [2] [0]; halt");
        assertThat(answer(Part.TWO, Input.of(squarePlusVerb, Map.of("target", "150"))))
                .isEqualTo("886");
    }

    @Test
    void aShortProgramKeepsItsNounAndVerb() {
        assertThat(answer(Part.ONE, "2,5,6,0,99,6,7")).isEqualTo("42");
    }
}
