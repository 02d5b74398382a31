package aoc.y2015;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Runs a program on a computer with two registers, and reads what it leaves in {@code b}.
 *
 * <p>Real programs build a number in {@code a} and count its Collatz steps. That takes about a thousand instructions,
 * and no instruction counts down, so there is no loop worth a shortcut. O(instructions run).
 *
 * <p>Registers must fit in 64 bits. Params: {@code register} is the one to read, and {@code steps} is the most
 * instructions to run.
 */
@Title("Opening the Turing Lock")
public final class Day23 implements Solution<Day23.Program> {
    private static final long STEPS = 10_000_000;
    private static final List<String> REGISTERS = List.of("a", "b");
    private static final long LARGEST = Long.MAX_VALUE / 3;

    enum Op {
        HLF,
        TPL,
        INC,
        JMP,
        JIE,
        JIO
    }

    record Instruction(Op op, int register, long offset) {}

    record Program(List<Instruction> code, int result, long mostSteps) {}

    @Override
    public Program parse(Input input) {
        int result = REGISTERS.indexOf(input.param("register", "b"));
        if (result < 0) {
            throw new InputException("the parameter 'register' must be a or b");
        }
        return new Program(
                input.parseLines(Day23::instruction), result, input.param("steps", STEPS, 1, Long.MAX_VALUE));
    }

    private static Instruction instruction(Cursor line) {
        Op op = line.nextEnum(Op.values());
        line.expect(' ');
        return switch (op) {
            case HLF, TPL, INC -> new Instruction(op, line.nextOf("ab"), 0);
            case JMP -> new Instruction(op, 0, offset(line));
            case JIE, JIO -> new Instruction(op, line.nextOf("ab"), offset(line.expect(", ")));
        };
    }

    private static long offset(Cursor line) {
        return line.nextSigned(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    @Override
    public Long part1(Program program) {
        return run(program, 0);
    }

    @Override
    public Long part2(Program program) {
        return run(program, 1);
    }

    private static long run(Program program, long a) {
        long[] registers = {a, 0};
        long at = 0;
        for (long steps = 0; at >= 0 && at < program.code.size(); steps++) {
            if (steps == program.mostSteps) {
                throw InputException.tooLarge("the program does not halt within " + steps + " steps");
            }
            Instruction next = program.code.get((int) at);
            long value = registers[next.register];
            if (value > LARGEST) {
                throw InputException.tooLarge("a register exceeds " + LARGEST);
            }
            registers[next.register] = switch (next.op) {
                case HLF -> value / 2;
                case TPL -> value * 3;
                case INC -> value + 1;
                case JMP, JIE, JIO -> value;
            };
            boolean jumps =
                    next.op == Op.JMP || (next.op == Op.JIE && value % 2 == 0) || (next.op == Op.JIO && value == 1);
            at += jumps ? next.offset : 1;
        }
        return registers[program.result];
    }
}
