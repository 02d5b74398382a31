package aoc.y2016;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Elves in a circle take turns to put out their neighbour, or the elf opposite: finds the one who is left.
 *
 * <p>One turn leaves the same game with an elf fewer, so each winner follows from the one before. In part 1 the winner
 * moves on two seats for each added elf, and is elf 1 again at each power of two. In part 2 it starts at elf 1 after
 * each power of three, and moves one seat at a time while it sits before the first victim, then two. O(log elves).
 *
 * <pre>
 *   elves    1  2  3  4  5  6  7  8  9  10
 *   part 1   1  1  3  1  3  5  7  1  3   5
 *   part 2   1  1  3  1  2  3  5  7  9   1
 * </pre>
 */
@Title("An Elephant Named Joseph")
public final class Day19 implements Solution<Integer> {
    @Override
    public Integer parse(Input input) {
        return input.parseLine(line -> line.nextInt(1, Integer.MAX_VALUE));
    }

    @Override
    public Integer part1(Integer elves) {
        return 2 * (elves - Integer.highestOneBit(elves)) + 1;
    }

    @Override
    public Long part2(Integer elves) {
        if (elves == 1) {
            return 1L;
        }
        long power = 1;
        while (3 * power < elves) {
            power *= 3;
        }
        long added = elves - power;
        return added <= power ? added : power + 2 * (added - power);
    }
}
