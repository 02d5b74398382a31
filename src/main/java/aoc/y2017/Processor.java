package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.y2017.Instruction.Op;
import java.util.Arrays;
import java.util.List;

/**
 * The machine of days 18 and 23. It does the arithmetic and the jumps, with trial division for a {@link FactorSearch},
 * and leaves {@code snd} and {@code rcv} to its caller.
 *
 * <p>Registers must fit in 64 bits. The param {@code steps} is the most steps that it may take.
 */
final class Processor {
    private static final long STEPS = 10_000_000;

    private final Instruction[] code;
    /** The search that starts at each line, or null. */
    private final FactorSearch[] searches;

    private final long[] registers = new long['z' - 'a' + 1];
    private final long mostSteps;
    private long steps;
    private long line;
    private long multiplications;

    private Processor(List<Instruction> program, long mostSteps) {
        this.mostSteps = mostSteps;
        code = program.toArray(Instruction[]::new);
        searches = new FactorSearch[code.length];
        Arrays.setAll(
                searches,
                at -> FactorSearch.startOf(program.subList(at, code.length)).orElse(null));
    }

    /** Reads a program that has only these operations, and registers from {@code a} to the given one. */
    static Processor parse(Input input, char lastRegister, Op... known) {
        List<Instruction> program = input.parseLines(text -> Instruction.parse(text, lastRegister, known));
        return new Processor(program, input.param("steps", STEPS, 1, Long.MAX_VALUE));
    }

    /** A new processor with the same program. */
    Processor twin() {
        return new Processor(List.of(code), mostSteps);
    }

    long get(char register) {
        return registers[register - 'a'];
    }

    void set(char register, long value) {
        registers[register - 'a'] = value;
    }

    long multiplications() {
        return multiplications;
    }

    /** Runs up to the next {@code snd} or {@code rcv}, and stays on it. Returns false if the program has ended. */
    boolean run() {
        try {
            while (line >= 0 && line < code.length) {
                if (steps++ >= mostSteps) {
                    throw InputException.tooLarge("the program does not halt within " + mostSteps + " steps");
                }
                Instruction next = code[(int) line];
                FactorSearch search = searches[(int) line];
                if (next.op() == Op.SND || next.op() == Op.RCV) {
                    return true;
                }
                line += search != null && search.canSkip(registers) ? skip(search) : execute(next);
            }
            return false;
        } catch (ArithmeticException e) {
            throw InputException.tooLarge("a number exceeds 64 bits");
        }
    }

    /** Whether {@link #run} stopped on a {@code snd}. */
    boolean isSending() {
        return code[(int) line].op() == Op.SND;
    }

    /** Goes past the {@code snd} or {@code rcv}, and gives the value of its operand. */
    long pass() {
        return code[(int) line++].x().valueIn(registers);
    }

    /** Goes past the {@code rcv}, which stores this value. */
    void receive(long value) {
        code[(int) line++].x().write(registers, value);
    }

    private int skip(FactorSearch search) {
        multiplications = Math.addExact(multiplications, search.products(registers));
        steps += search.skip(registers);
        return FactorSearch.LINES;
    }

    /** Gives the offset of the next line. One so large that the sum wraps still leads out of the program. */
    private long execute(Instruction instruction) {
        long x = instruction.x().valueIn(registers);
        long y = instruction.y().valueIn(registers);
        Op op = instruction.op();
        if (op == Op.JGZ || op == Op.JNZ) {
            return x > 0 || (x < 0 && op == Op.JNZ) ? y : 1;
        }
        long result = switch (op) {
            case ADD -> Math.addExact(x, y);
            case SUB -> Math.subtractExact(x, y);
            case MUL -> multiply(x, y);
            case MOD -> remainder(x, y);
            default -> y;
        };
        instruction.x().write(registers, result);
        return 1;
    }

    private long multiply(long x, long y) {
        multiplications = Math.incrementExact(multiplications);
        return Math.multiplyExact(x, y);
    }

    /** The rules do not say which sign a remainder takes, so one that depends on that is refused. */
    private long remainder(long x, long y) {
        if (y == 0 || ((x < 0) != (y < 0) && x % y != 0)) {
            throw InputException.noAnswer(
                    "line " + (line + 1) + " takes " + x + " mod " + y + ", which is not defined");
        }
        return x % y;
    }
}
