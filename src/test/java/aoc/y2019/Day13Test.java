package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day13Test extends DayChecks {
    Day13Test() {
        super(Day13.class);
    }

    @Test
    void aLaterTileReplacesABlock() {
        String game = Assembler.assemble("out 1; out 1; out 2; out 2; out 1; out 2; out 1; out 1; out 0; halt");
        assertThat(answer(Part.ONE, game)).isEqualTo("1");
    }

    @Test
    void refusesALostGame() {
        String game = Assembler.assemble("add [0] [0] [0]; out 1; out 1; out 2; out 1; out 5; out 3; in [0]; halt");
        assertRefused(Part.TWO, game, "no answer: the game ends with blocks left, though the paddle follows the ball");
    }
}
