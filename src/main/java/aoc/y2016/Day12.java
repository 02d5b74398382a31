package aoc.y2016;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.y2016.Instruction.Op;

/**
 * Runs an assembunny program, and reads what it leaves in {@code a}.
 *
 * <p>The language can only count by one, so nearly all of a run is loops that add or multiply. {@link Assembunny} does
 * each of those in one step, which leaves a few hundred steps. Param: {@code steps}, the most to take.
 */
@Title("Leonardo's Monorail")
public final class Day12 implements Solution<Assembunny> {
    @Override
    public Assembunny parse(Input input) {
        return new Assembunny(input, Op.CPY, Op.INC, Op.DEC, Op.JNZ);
    }

    @Override
    public Long part1(Assembunny computer) {
        return computer.start(0, 0).finish().a();
    }

    @Override
    public Long part2(Assembunny computer) {
        return computer.start(0, 1).finish().a();
    }
}
