package aoc.y2017;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.InputException;
import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day07Test extends DayChecks {
    Day07Test() {
        super(Day07.class);
    }

    @Test
    void theDiscBelowDecidesADiscOfTwo() {
        assertThat(answer(Part.TWO, "r (1) -> a, b\na (2) -> c, d\nb (12)\nc (5)\nd (7)"))
                .isEqualTo("5");
        assertThat(answer(Part.TWO, "r (1) -> a, b\na (2) -> c, d\nb (16)\nc (5)\nd (7)"))
                .isEqualTo("7");
    }

    @Test
    void severalCuresAreRefused() {
        String message = InputException.noAnswer("2 new weights would balance the tower, not one")
                .getMessage();
        assertRefused(Part.TWO, "r (1) -> a, b\na (2)\nb (3)", message);
    }
}
