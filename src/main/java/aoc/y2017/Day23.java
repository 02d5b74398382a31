package aoc.y2017;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.y2017.Instruction.Op;

/**
 * Runs a coprocessor's program: counts its multiplications, and then finds what it leaves in {@code h} when {@code a}
 * starts at 1.
 *
 * <p>Real programs count the composite numbers in a range, and test each by multiplying all pairs below it. The
 * {@link Processor} recognises that test as a {@link FactorSearch}, which takes O(sqrt n) for a number and not O(n^2),
 * and still counts the multiplications. Param: {@code steps}, the most to take.
 */
@Title("Coprocessor Conflagration")
public final class Day23 implements Solution<Processor> {
    @Override
    public Processor parse(Input input) {
        return Processor.parse(input, 'h', Op.SET, Op.SUB, Op.MUL, Op.JNZ);
    }

    @Override
    public Long part1(Processor coprocessor) {
        coprocessor.run();
        return coprocessor.multiplications();
    }

    @Override
    public Long part2(Processor coprocessor) {
        coprocessor.set('a', 1);
        coprocessor.run();
        return coprocessor.get('h');
    }
}
