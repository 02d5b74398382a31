package aoc.y2015;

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
    void refusesACircuitThatGivesNoSignal() {
        assertRefused(
                Part.ONE,
                "b -> a\nNOT a -> b",
                InputException.noAnswer("wire a depends on a loop of gates").getMessage());
        assertRefused(
                Part.ONE,
                "1 AND c -> a",
                InputException.noAnswer("wire c has no source").getMessage());
        assertRejected("1 -> a\n2 -> a", 2, 6, "wire a has a source already");
    }

    @Test
    void aLongShiftLeavesNothing() {
        assertThat(answer(Part.ONE, "5 LSHIFT 32 -> a")).isEqualTo("0");
        assertThat(answer(Part.ONE, "5 RSHIFT 32 -> a")).isEqualTo("0");
    }
}
