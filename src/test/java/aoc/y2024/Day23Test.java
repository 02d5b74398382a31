package aoc.y2024;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day23Test extends DayChecks {
    Day23Test() {
        super(Day23.class);
    }

    @Test
    void countsALinkOnceHoweverOftenItIsListed() {
        String links = "ta-bb\nbb-ta\nbb-cc\ncc-ta\ncc-cc";
        assertEquals("1", answer(Part.ONE, links));
        assertEquals("bb,cc,ta", answer(Part.TWO, links));
    }

    @Test
    void refusesATieForTheLargestGroup() {
        assertRefused(Part.TWO, "aa-bb\ncc-dd", "no answer: the largest group could be aa,bb or cc,dd");
    }
}
