package aoc.y2015;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Day23Test extends DayChecks {
    Day23Test() {
        super(Day23.class);
    }

    @Test
    void jioJumpsOnOneAndNotOnOtherOddValues() {
        String program = "tpl a\njio a, +2\ninc b";
        assertThat(answer(Part.TWO, program)).isEqualTo("1");
        assertThat(answer(Part.TWO, Input.of(program, Map.of("register", "a")))).isEqualTo("3");
    }

    @Test
    void refusesAnEndlessProgram() {
        assertRefused(Part.ONE, "jmp +0", "too large: the program does not halt within 10000000 steps");
        assertRefused(Part.TWO, "tpl a\njmp -1", "too large: a register exceeds " + Long.MAX_VALUE / 3);
    }
}
