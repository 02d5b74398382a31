package aoc.y2020;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day01Test extends DayChecks {
    Day01Test() {
        super(Day01.class);
    }

    @Test
    void anEntryIsUsedOnce() {
        assertThat(answer(Part.ONE, "1010\n20\n2000")).isEqualTo("40000");
        assertThat(answer(Part.TWO, "1000\n20\n510\n3\n17\n2000")).isEqualTo("102000");
        assertRefused(Part.ONE, "1010", "no answer: there is no pair of entries that adds up to 2020");
    }

    @Test
    void equalEntriesAreSeparate() {
        assertThat(answer(Part.ONE, "1010\n7\n1010")).isEqualTo("1020100");
        assertThat(answer(Part.ONE, "20\n2000\n20")).isEqualTo("40000");
        assertThat(answer(Part.TWO, "1000\n20\n1000")).isEqualTo("20000000");
        assertThat(answer(Part.TWO, "673\n674\n673")).isEqualTo("305274146");
    }

    @Test
    void twoProductsAreRefused() {
        assertRefused(
                Part.ONE,
                "1\n2019\n20\n2000",
                "no answer: there is more than one pair of entries that adds up to 2020: the answer could be 2019 or 40000");
    }
}
