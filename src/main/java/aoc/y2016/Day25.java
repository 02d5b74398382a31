package aoc.y2016;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.y2016.Assembunny.State;
import aoc.y2016.Instruction.Op;
import java.util.OptionalLong;

/**
 * Finds the least positive {@code a} with which an assembunny program sends 0, 1, 0, 1 and so on for ever.
 *
 * <p>No number of good ticks proves "for ever", but a repeat does: if the computer is in the same state after two
 * different ticks, it will do again what it did between them. Brent's method finds the repeat with one saved state,
 * which is replaced after 1, 2, 4, 8... ticks. Most values fail within a tick or two, so the time is O(answer).
 *
 * <p>A signal whose states never repeat is refused. Param: {@code steps}, the most to take for all values together.
 */
@Title("Clock Signal")
public final class Day25 implements Solution<Assembunny> {
    @Override
    public Assembunny parse(Input input) {
        return new Assembunny(input, Op.CPY, Op.INC, Op.DEC, Op.JNZ, Op.OUT);
    }

    @Override
    public Long part1(Assembunny computer) {
        long a = 1;
        while (!ticksForEver(computer.start(a, 0))) {
            a++;
        }
        return a;
    }

    private static boolean ticksForEver(Assembunny computer) {
        State saved = computer.state();
        for (long ticks = 1; sends(computer, 0) && sends(computer, 1); ticks++) {
            State now = computer.state();
            if (now.equals(saved)) {
                return true;
            }
            if (Long.bitCount(ticks) == 1) {
                saved = now;
            }
        }
        return false;
    }

    private static boolean sends(Assembunny computer, long value) {
        return computer.nextOutput().equals(OptionalLong.of(value));
    }
}
