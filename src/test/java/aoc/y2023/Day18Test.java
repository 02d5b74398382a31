package aoc.y2023;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class Day18Test extends DayChecks {
    Day18Test() {
        super(Day18.class);
    }

    @Test
    void countsATrenchWhoseSidesLieSideBySide() {
        assertThat(answer(Part.ONE, plan("R 2", "R 3", "D 1", "L 5", "U 1"))).isEqualTo("12");
    }

    @Test
    void refusesAnOpenTrench() {
        assertRefused(
                Part.ONE, plan("R 2", "D 3"), "no answer: the trench does not close: it starts at 0,0 and ends at 2,3");
    }

    @Test
    void refusesATrenchThatCrossesItself() {
        assertRefused(
                Part.ONE,
                plan("R 4", "D 2", "L 2", "U 4", "L 2", "D 2"),
                "no answer: the trench meets itself: steps 1 and 4 dig the same cell");
    }

    private static String plan(String... digs) {
        return Arrays.stream(digs).map(dig -> dig + " (#000010)\n").collect(Collectors.joining());
    }
}
