package aoc.y2020;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day03Test extends DayChecks {
    Day03Test() {
        super(Day03.class);
    }

    @Test
    void theProductMayOutgrow32Bits() {
        // Four slopes hit 200 trees, and the steep one 100.
        assertThat(answer(Part.TWO, ".#\n" + "##\n".repeat(200))).isEqualTo("160000000000");
    }

    @Test
    void theStartIsNotCounted() {
        assertThat(answer(Part.ONE, "#.\n.#")).isEqualTo("1");
    }
}
