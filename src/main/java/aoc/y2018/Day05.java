package aoc.y2018;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * In a polymer, neighbours that are one letter in both cases destroy each other. How much is left, and how little if
 * one letter is taken out first?
 *
 * <p>The units that survive so far form a stack, and a new unit can react only with its top. The order of reactions
 * does not matter, so part 2 starts each of its 26 trials from the much shorter result of part 1. O(units).
 */
@Title("Alchemical Reduction")
public final class Day05 implements Solution<byte[]> {
    /** The one bit in which the two cases of a letter differ. */
    private static final int CASE_BIT = 'a' ^ 'A';

    private static final int NO_LETTER = 0;

    @Override
    public byte[] parse(Input input) {
        return input.parseLine(Cursor::nextLetters).getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public Integer part1(byte[] polymer) {
        return react(polymer, NO_LETTER).length;
    }

    @Override
    public Integer part2(byte[] polymer) {
        byte[] reduced = react(polymer, NO_LETTER);
        return IntStream.rangeClosed('a', 'z')
                .map(letter -> react(reduced, letter).length)
                .min()
                .orElseThrow();
    }

    private static byte[] react(byte[] polymer, int removed) {
        // The stack's first entry stays 0, which reacts with nothing.
        byte[] stack = new byte[polymer.length + 1];
        int top = 0;
        for (byte unit : polymer) {
            if ((stack[top] ^ unit) == CASE_BIT) {
                top--;
            } else if ((unit | CASE_BIT) != removed) {
                stack[++top] = unit;
            }
        }
        return Arrays.copyOfRange(stack, 1, top + 1);
    }
}
