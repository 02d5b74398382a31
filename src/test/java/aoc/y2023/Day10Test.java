package aoc.y2023;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day10Test extends DayChecks {
    /** A loop of 18 tiles with every kind of pipe, on all four borders, with stray pipes inside and outside. */
    private static final String FIELD = """
            F---7.
            ||-F|-
            |F-7L7
            LJ|L-J""";

    Day10Test() {
        super(Day10.class);
    }

    @Test
    void theStartMayBeAnyTileOfTheLoop() {
        String onLoop = "#####.\n#...#.\n######\n##.###";
        for (int at = onLoop.indexOf('#'); at >= 0; at = onLoop.indexOf('#', at + 1)) {
            String field = FIELD.substring(0, at) + 'S' + FIELD.substring(at + 1);
            assertThat(answer(Part.ONE, field)).as(field).isEqualTo("9");
            assertThat(answer(Part.TWO, field)).as(field).isEqualTo("3");
        }
    }

    @Test
    void marksForInsideAndOutsideAreGroundAndAreNotBelieved() {
        assertThat(answer(Part.TWO, "S--7I\n|IO|I\nL--JO")).isEqualTo("2");
    }

    @Test
    void theStartMustBeOnExactlyOneLoop() {
        assertRefused(Part.ONE, "S7\nL-", "no answer: S is on no loop");
        assertRefused(Part.TWO, "F7.\nLS7\n.LJ", "no answer: S is on two loops");
    }
}
