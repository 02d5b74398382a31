package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day04Test extends DayChecks {
    Day04Test() {
        super(Day04.class);
    }

    @Test
    void aBoardThatNeverWinsIsNotTheLastToWin() {
        assertThat(answer(Part.TWO, "1,1,3,5\n\n1 2\n3 4\n\n5 6\n7 8")).isEqualTo("18");
    }

    @Test
    void refusesATieAndAGameWithoutAWinner() {
        assertRefused(
                Part.ONE,
                "1,2\n\n1 2\n3 4\n\n1 5\n2 6",
                "no answer: boards with different scores win together on draw 2");
        assertRefused(Part.ONE, "1,4\n\n1 2\n3 4", "no answer: no board wins");
    }

    @Test
    void aBoardMustBeSquare() {
        assertRejected("1\n\n1 2\n3", 4, 1, "expected as many numbers as the board has rows, which is 2");
    }
}
