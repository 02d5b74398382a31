package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Runs a program on a three-bit computer, then finds the least value of register A that makes it print itself.
 *
 * <p>Part 2 needs the program to be one loop that prints a number, drops the last octal digit of A, and carries nothing
 * in B or C from one pass to the next. That is checked. The last n numbers printed then depend only on the first n
 * digits of A, so A is built from its first digit on, trying low digits first and backing out of dead ends:
 *
 * <pre>
 *   A = 3      prints     0
 *   A = 30     prints   3,0
 *   A = 304    prints 5,3,0      always the end of the program
 * </pre>
 *
 * <p>Every guess is tried by running the program, so the answer has been seen to print it. Registers hold 63 bits.
 */
@Title("Chronospatial Computer")
public final class Day17 implements Solution<Day17.Computer> {
    private static final int ADV = 0;
    private static final int BXL = 1;
    private static final int BST = 2;
    private static final int JNZ = 3;
    private static final int BXC = 4;
    private static final int OUT = 5;
    private static final int BDV = 6;
    private static final int CDV = 7;

    private static final int REGISTER_A = 4;
    private static final int REGISTER_B = 5;
    private static final int REGISTER_C = 6;

    private static final int DIGIT_BITS = 3;
    private static final int MOST_DIGITS = 21;
    private static final int MOST_STEPS = 5_000_000;

    /** A program, and what the registers hold at first. */
    public static final class Computer {
        private final long[] registers;
        private final int[] program;
        private int stepsOfAllRuns;

        private Computer(long[] registers, int[] program) {
            this.registers = registers;
            this.program = program;
        }

        private int[] run(long firstA) {
            long a = firstA;
            long b = registers[1];
            long c = registers[2];
            IntList output = new IntList();
            for (int pointer = 0; pointer + 1 < program.length; ) {
                if (++stepsOfAllRuns > MOST_STEPS) {
                    throw InputException.tooLarge("the program may run for " + MOST_STEPS + " steps in all");
                }
                int opcode = program[pointer++];
                int operand = program[pointer++];
                switch (opcode) {
                    case ADV -> a = halved(a, combo(operand, a, b, c));
                    case BXL -> b ^= operand;
                    case BST -> b = combo(operand, a, b, c) % 8;
                    case JNZ -> pointer = a == 0 ? pointer : operand;
                    case BXC -> b ^= c;
                    case OUT -> output.add((int) (combo(operand, a, b, c) % 8));
                    case BDV -> b = halved(a, combo(operand, a, b, c));
                    default -> c = halved(a, combo(operand, a, b, c));
                }
            }
            return output.toArray();
        }
    }

    private static long combo(int operand, long a, long b, long c) {
        return switch (operand) {
            case 0, 1, 2, 3 -> operand;
            case REGISTER_A -> a;
            case REGISTER_B -> b;
            case REGISTER_C -> c;
            default -> throw InputException.noAnswer("the program uses the reserved combo operand 7");
        };
    }

    private static long halved(long value, long times) {
        return times < Long.SIZE ? value >> times : 0;
    }

    @Override
    public Computer parse(Input input) {
        return input.parseLine(text -> new Computer(
                text.scanLongs("Register A: {}\nRegister B: {}\nRegister C: {}", 0, Long.MAX_VALUE),
                text.endLine().endLine().expect("Program: ").nextInts(",", 0, 7)));
    }

    @Override
    public String part1(Computer computer) {
        int[] output = computer.run(computer.registers[0]);
        if (output.length == 0) {
            throw InputException.noAnswer("the program prints nothing");
        }
        return Arrays.stream(output).mapToObj(Integer::toString).collect(Collectors.joining(","));
    }

    @Override
    public Long part2(Computer computer) {
        requireDigitLoop(computer.program);
        if (computer.program.length > MOST_DIGITS) {
            throw InputException.tooLarge("part 2 takes a program of at most " + MOST_DIGITS + " numbers");
        }
        return complete(computer, 0, computer.program.length)
                .orElseThrow(() -> InputException.noAnswer("no value of A makes the program print itself"));
    }

    /** The least A that begins with these digits, has so many more, and prints the program. */
    private static Optional<Long> complete(Computer computer, long digits, int missing) {
        if (missing == 0) {
            return Optional.of(digits);
        }
        int[] wanted = Arrays.copyOfRange(computer.program, missing - 1, computer.program.length);
        for (int digit = digits == 0 ? 1 : 0; digit < 8; digit++) {
            long a = 8 * digits + digit;
            if (Arrays.equals(computer.run(a), wanted)) {
                Optional<Long> whole = complete(computer, a, missing - 1);
                if (whole.isPresent()) {
                    return whole;
                }
            }
        }
        return Optional.empty();
    }

    private static void requireDigitLoop(int[] program) {
        int jump = program.length - 2;
        require(jump % 2 == 0 && program[jump] == JNZ && program[jump + 1] == 0, "ends with a jump to its start");
        int[] uses = new int[8];
        for (int i = 0; i < jump; i += 2) {
            int opcode = program[i];
            int operand = program[i + 1];
            require(opcode != JNZ, "has only one jump");
            require(opcode != ADV || operand == DIGIT_BITS, "divides A by nothing but 8");
            boolean readsB = opcode == BXL || opcode == BXC || operand == REGISTER_B;
            boolean readsC = opcode == BXC || (opcode != BXL && operand == REGISTER_C);
            require(!readsB || uses[BST] + uses[BDV] > 0, "sets B before it reads it");
            require(!readsC || uses[CDV] > 0, "sets C before it reads it");
            uses[opcode]++;
        }
        require(uses[ADV] == 1 && uses[OUT] == 1, "divides A once and prints once in each pass");
    }

    private static void require(boolean holds, String habit) {
        if (!holds) {
            throw new InputException("part 2 needs a program that " + habit);
        }
    }
}
