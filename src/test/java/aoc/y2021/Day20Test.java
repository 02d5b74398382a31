package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day20Test extends DayChecks {
    Day20Test() {
        super(Day20.class);
    }

    @Test
    void refusesToCountALitBackground() {
        assertRefused(Part.ONE, "#".repeat(512) + "\n\n.#", "no answer: the endless background is lit after 2 steps");
    }

    @Test
    void readsAWrappedAlgorithm() {
        String keepsTheCentre = (".".repeat(16) + "#".repeat(16) + "\n").repeat(16);
        assertThat(answer(Part.TWO, keepsTheCentre + "\n#.#\n.#.")).isEqualTo("3");
    }
}
