package aoc.y2024;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.List;
import org.junit.jupiter.api.Test;

class Day05Test extends DayChecks {
    Day05Test() {
        super(Day05.class);
    }

    @Test
    void refusesAnUpdateWithNoSingleOrder() {
        for (String rules : List.of("2|1", "1|2\n2|3\n3|1", "2|1\n1|2\n3|2")) {
            assertRefused(
                    Part.TWO,
                    rules + "\n\n1,2,3",
                    "no answer: the rules must order every two pages of [1, 2, 3], with no cycle");
        }
    }

    @Test
    void rejectsAnUpdateWithNoMiddle() {
        assertRejected(
                "1|2\n\n1,2\n1",
                3,
                4,
                "expected an odd number of pages, so that one is in the middle, found the end of the line");
    }
}
