package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Finds the largest and the smallest model number that the program MONAD accepts by leaving 0 in z.
 *
 * <p>MONAD is one block of 18 instructions for each digit, and the blocks differ in three numbers. Read z as a stack
 * of digits in base 26, and a block does this:
 *
 * <pre>
 *   top = divisor == 26 ? pop() : peek()
 *   if (top + check != digit) push(digit + offset)
 * </pre>
 *
 * <p>A block that peeks has a check over 9, so it always pushes. Those blocks and the ones that pop pair up like
 * brackets, so the stack ends empty only if no popping block pushes. That ties the two digits of each pair, with
 * later = earlier + offset + check, and each pair is made as high or as low as it can be. O(instructions).
 *
 * <p>The puzzle states none of this, so all of it is checked, and the program itself is run on each answer.
 */
@Title("Arithmetic Logic Unit")
public final class Day24 implements Solution<Day24.Monad> {
    private static final int BASE = 26;
    private static final int MOST_DIGITS = 14;

    /** The digit at {@code later} must be the one at {@code earlier} plus the difference. */
    private record Pair(int earlier, int later, int difference) {}

    private record Block(boolean pops, int check, int offset) {}

    /** The program, and what it asks of the digits. */
    public static final class Monad {
        private final Alu alu;
        private final List<Pair> pairs;

        private Monad(Alu alu, List<Pair> pairs) {
            this.alu = alu;
            this.pairs = pairs;
        }
    }

    @Override
    public Monad parse(Input input) {
        Alu alu = new Alu(input);
        List<Block> blocks = new ArrayList<>();
        for (Cursor text = input.cursor(); text.hasNext(); ) {
            blocks.add(readBlock(text));
        }
        if (blocks.size() > MOST_DIGITS) {
            throw InputException.tooLarge("a model number may have " + MOST_DIGITS + " digits");
        }
        return new Monad(alu, pairUp(blocks));
    }

    private static Block readBlock(Cursor text) {
        expect(text, "inp w\n", "mul x 0\n", "add x z\n", "mod x 26\n", "div z ");
        boolean pops = text.nextChoice("1", "26") == 1;
        expect(text.endLine(), "add x ");
        int check = number(text, pops ? -999 : 10, 999, pops ? "a block that pops" : "a block that must push");
        expect(text, "eql x w\n", "eql x 0\n", "mul y 0\n", "add y 25\n", "mul y x\n", "add y 1\n", "mul z y\n");
        expect(text, "mul y 0\n", "add y w\n", "add y ");
        int offset = number(text, 0, BASE - 10, "a digit of z in base " + BASE);
        expect(text, "mul y x\n", "add z y\n");
        return new Block(pops, check, offset);
    }

    private static void expect(Cursor text, String... instructions) {
        for (String instruction : instructions) {
            if (!text.skip(instruction)) {
                throw text.error("not the usual MONAD, whose blocks have '" + instruction.strip() + "' here");
            }
        }
    }

    private static int number(Cursor text, int min, int max, String purpose) {
        int start = text.position();
        int number = text.nextInt();
        if (number < min || number > max) {
            throw text.moveTo(start)
                    .error("not the usual MONAD: " + purpose + " needs " + min + " to " + max + " here");
        }
        text.endLine();
        return number;
    }

    private static List<Pair> pairUp(List<Block> blocks) {
        List<Pair> pairs = new ArrayList<>();
        IntList pushed = new IntList();
        for (int i = 0; i < blocks.size(); i++) {
            if (!blocks.get(i).pops) {
                pushed.add(i);
            } else if (!pushed.isEmpty()) {
                int earlier = pushed.removeLast();
                pairs.add(new Pair(earlier, i, blocks.get(earlier).offset + blocks.get(i).check));
            }
        }
        if (2 * pairs.size() != blocks.size()) {
            throw new InputException("not the usual MONAD: the blocks that push and those that pop do not pair up");
        }
        return pairs;
    }

    @Override
    public Long part1(Monad monad) {
        return modelNumber(monad, difference -> Math.min(9, 9 - difference));
    }

    @Override
    public Long part2(Monad monad) {
        return modelNumber(monad, difference -> Math.max(1, 1 - difference));
    }

    private static long modelNumber(Monad monad, IntUnaryOperator earlierDigit) {
        int[] digits = new int[2 * monad.pairs.size()];
        for (Pair pair : monad.pairs) {
            if (Math.abs(pair.difference) > 8) {
                throw InputException.noAnswer("digits " + (pair.earlier + 1) + " and " + (pair.later + 1)
                        + " would have to differ by " + Math.abs(pair.difference));
            }
            digits[pair.earlier] = earlierDigit.applyAsInt(pair.difference);
            digits[pair.later] = digits[pair.earlier] + pair.difference;
        }
        long number = Arrays.stream(digits).asLongStream().reduce(0, (high, digit) -> 10 * high + digit);
        if (monad.alu.run(digits) != 0) {
            throw new InputException("not the usual MONAD: it rejects " + number + ", which its blocks should accept");
        }
        return number;
    }
}
