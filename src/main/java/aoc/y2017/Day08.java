package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.Numbering;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * Runs a list of conditional additions to registers, and gives the largest value at the end and at any time.
 *
 * <p>Names are numbered as they are read, so the registers are an array. One that is only tested still holds its 0.
 * O(instructions).
 */
@Title("I Heard You Like Registers")
public final class Day08 implements Solution<Day08.Program> {
    /** The instructions, and how many registers they name. */
    public record Program(List<Instruction> instructions, int registers) {}

    /** Adds an amount to the target if the tested register meets the condition. */
    public record Instruction(int target, long amount, int tested, LongPredicate condition) {
        void run(long[] registers) {
            if (condition.test(registers[tested])) {
                registers[target] += amount;
            }
        }
    }

    private static final String[] COMPARISONS = {"<", "<=", ">", ">=", "==", "!="};

    @Override
    public Program parse(Input input) {
        Numbering<String> names = new Numbering<>();
        List<Instruction> instructions = input.parseLines(line -> {
            int target = names.add(line.nextLetters());
            long sign = line.expect(' ').nextChoice("inc", "dec") == 0 ? 1 : -1;
            long amount = sign * line.expect(' ').nextInt();
            int tested = names.add(line.expect(" if ").nextLetters());
            return new Instruction(target, amount, tested, readCondition(line.expect(' ')));
        });
        return new Program(instructions, names.size());
    }

    private static LongPredicate readCondition(Cursor line) {
        String comparison = COMPARISONS[line.nextChoice(COMPARISONS)];
        int bound = line.expect(' ').nextInt();
        return switch (comparison) {
            case "<" -> value -> value < bound;
            case "<=" -> value -> value <= bound;
            case ">" -> value -> value > bound;
            case ">=" -> value -> value >= bound;
            case "==" -> value -> value == bound;
            default -> value -> value != bound;
        };
    }

    @Override
    public Long part1(Program program) {
        long[] registers = new long[program.registers];
        program.instructions.forEach(instruction -> instruction.run(registers));
        return Arrays.stream(registers).max().orElseThrow();
    }

    @Override
    public Long part2(Program program) {
        long[] registers = new long[program.registers];
        long highest = 0;
        for (Instruction instruction : program.instructions) {
            instruction.run(registers);
            highest = Math.max(highest, registers[instruction.target]);
        }
        return highest;
    }
}
