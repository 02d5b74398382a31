package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import java.util.List;

/** The submarine's arithmetic logic unit, loaded with a program. */
final class Alu {
    private static final String VARIABLES = "wxyz";
    private static final int CONSTANT = -1;

    private enum Operation {
        INP,
        ADD,
        MUL,
        DIV,
        MOD,
        EQL
    }

    /** The second operand is the variable {@code source}, or the constant if there is none. */
    private record Instruction(Operation operation, int target, int source, int constant) {}

    private final List<Instruction> program;

    Alu(Input input) {
        program = input.parseLines(Alu::readInstruction);
    }

    private static Instruction readInstruction(Cursor line) {
        Operation operation = line.nextEnum(Operation.values());
        int target = line.expect(' ').nextOf(VARIABLES);
        if (operation == Operation.INP) {
            return new Instruction(operation, target, CONSTANT, 0);
        }
        return line.expect(' ').atDigit() || line.peek() == '-'
                ? new Instruction(operation, target, CONSTANT, line.nextInt())
                : new Instruction(operation, target, line.nextOf(VARIABLES), 0);
    }

    /** The value left in z. The caller must know that the program reads no more digits, and that its sums are safe. */
    long run(int[] digits) {
        long[] variables = new long[VARIABLES.length()];
        int read = 0;
        for (Instruction instruction : program) {
            long a = variables[instruction.target];
            long b = instruction.source == CONSTANT ? instruction.constant : variables[instruction.source];
            variables[instruction.target] = switch (instruction.operation) {
                case INP -> digits[read++];
                case ADD -> a + b;
                case MUL -> a * b;
                case DIV -> a / b;
                case MOD -> a % b;
                case EQL -> a == b ? 1 : 0;
            };
        }
        return variables[VARIABLES.indexOf('z')];
    }
}
