package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.y2016.Instruction.Op;
import aoc.y2016.Instruction.Operand;
import java.util.Arrays;
import java.util.OptionalLong;

/**
 * The computer of days 12, 23 and 25. It runs each {@link Loop} as one step.
 *
 * <p>Registers must fit in 64 bits. The param {@code steps} is the most steps that all its runs together may take.
 */
final class Assembunny {
    private static final long STEPS = 10_000_000;

    /** Where the computer is, and what it holds. */
    record State(long line, long a, long b, long c, long d) {}

    private final Instruction[] code;
    /** The loop that starts at each line, or null. */
    private final Loop[] loops;

    private final long[] registers = new long[4];
    private final long mostSteps;
    private long steps;
    private long line;

    /** Reads a program that has only these operations. */
    Assembunny(Input input, Op... known) {
        code = input.parseLines(text -> Instruction.parse(text, known)).toArray(Instruction[]::new);
        mostSteps = input.param("steps", STEPS, 1, Long.MAX_VALUE);
        loops = new Loop[code.length];
        findLoops(0, code.length - 1);
    }

    private void findLoops(int first, int last) {
        for (int start = first; start <= last; start++) {
            loops[start] = Loop.startOf(Arrays.asList(code).subList(start, code.length))
                    .orElse(null);
        }
    }

    /** Goes to the first line with these values in {@code a} and {@code c}, and zero in the others. */
    Assembunny start(long a, long c) {
        line = 0;
        Arrays.fill(registers, 0);
        registers[0] = a;
        registers[2] = c;
        return this;
    }

    State state() {
        return new State(line, registers[0], registers[1], registers[2], registers[3]);
    }

    /** Runs to the end, past any output. */
    State finish() {
        while (nextOutput().isPresent()) {
            continue;
        }
        return state();
    }

    /** Runs until the program gives a value or halts. */
    OptionalLong nextOutput() {
        try {
            while (line >= 0 && line < code.length) {
                if (steps++ == mostSteps) {
                    throw InputException.tooLarge("the program gives no answer within " + mostSteps + " steps");
                }
                Loop loop = loops[(int) line];
                Instruction next = code[(int) line];
                line += loop != null && loop.skip(registers) ? loop.lines() : execute(next);
                if (next.op() == Op.OUT) {
                    return OptionalLong.of(next.x().valueIn(registers));
                }
            }
            return OptionalLong.empty();
        } catch (ArithmeticException e) {
            throw InputException.tooLarge("a register exceeds 64 bits");
        }
    }

    /** Gives the offset of the next line. One so large that the sum wraps still leads out of the program. */
    private long execute(Instruction instruction) {
        long x = instruction.x().valueIn(registers);
        switch (instruction.op()) {
            case CPY -> write(instruction.y(), x);
            case INC, DEC -> write(instruction.x(), Math.addExact(x, instruction.change()));
            case TGL -> toggle(line + x);
            default -> {
                return instruction.op() == Op.JNZ && x != 0 ? instruction.y().valueIn(registers) : 1;
            }
        }
        return 1;
    }

    private void write(Operand target, long value) {
        if (target.isRegister()) {
            registers[target.number()] = value;
        }
    }

    private void toggle(long target) {
        if (target >= 0 && target < code.length) {
            int at = (int) target;
            code[at] = code[at].toggled();
            findLoops(Math.max(0, at - Loop.LONGEST + 1), at);
        }
    }
}
