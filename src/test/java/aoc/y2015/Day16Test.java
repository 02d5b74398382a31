package aoc.y2015;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.InputException;
import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day16Test extends DayChecks {
    Day16Test() {
        super(Day16.class);
    }

    @Test
    void theFirstAuntGivesWayToAnotherThatFitsTheRanges() {
        String aunts = "Sue 1: cars: 2, akitas: 0\nSue 2: cats: 8, cars: 2";
        assertThat(answer(Part.ONE, aunts)).isEqualTo("1");
        assertThat(answer(Part.TWO, aunts)).isEqualTo("2");
    }

    @Test
    void refusesToChooseBetweenTwoAunts() {
        assertRefused(
                Part.ONE,
                "Sue 4: cars: 2\nSue 9: cats: 7",
                InputException.noAnswer("aunts 4 and 9 both fit the readings").getMessage());
    }
}
