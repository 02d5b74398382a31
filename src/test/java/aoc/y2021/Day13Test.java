package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day13Test extends DayChecks {
    Day13Test() {
        super(Day13.class);
    }

    @Test
    void aPictureThatIsNotLettersIsGivenAsItIs() {
        assertThat(answer(Part.TWO, "0,0\n3,1\n\nfold along x=2")).isEqualTo("#.\n.#");
    }

    @Test
    void refusesADotOnAFold() {
        assertRefused(Part.ONE, "0,3\n\nfold along y=3", "no answer: a dot lies on the fold along y=3");
    }
}
