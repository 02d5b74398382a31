package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day22Test extends DayChecks {
    Day22Test() {
        super(Day22.class);
    }

    @Test
    void undoesAnOddNumberOfReversalsOfTheHugeDeck() {
        assertThat(answer(Part.TWO, "deal into new stack")).isEqualTo(String.valueOf(119_315_717_514_046L - 2020));
    }

    @Test
    void refusesAnIncrementThatSharesAFactorWithTheDeck() {
        assertRejected(
                Part.ONE,
                "cut 1\ndeal with increment 20014",
                2,
                1,
                "this increment deals two of 10007 cards to one place");
    }
}
