package aoc.y2016;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.y2016.Instruction.Op;

/**
 * Runs an assembunny program that rewrites itself, to turn a number of eggs into the code of a safe.
 *
 * <p>Real programs count their way to a factorial. {@link Assembunny} does each multiplying loop in one step, and looks
 * for loops again around each line that is toggled, since a toggle can make one or break one. That leaves a few hundred
 * steps. Param: {@code steps}, the most to take.
 */
@Title("Safe Cracking")
public final class Day23 implements Solution<Assembunny> {
    private static final int EGGS = 7;
    private static final int ALL_EGGS = 12;

    @Override
    public Assembunny parse(Input input) {
        return new Assembunny(input, Op.CPY, Op.INC, Op.DEC, Op.JNZ, Op.TGL);
    }

    @Override
    public Long part1(Assembunny computer) {
        return computer.start(EGGS, 0).finish().a();
    }

    @Override
    public Long part2(Assembunny computer) {
        return computer.start(ALL_EGGS, 0).finish().a();
    }
}
