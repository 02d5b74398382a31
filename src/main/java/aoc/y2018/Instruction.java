package aoc.y2018;

import aoc.api.Cursor;

/** One line of a {@link Device}'s program. No operand is negative, so no instruction makes a negative value. */
record Instruction(Opcode op, int a, int b, int c) {
    static Instruction parse(Cursor line) {
        Opcode op = line.nextEnum(Opcode.values());
        return new Instruction(op, operand(line, op.readsA()), operand(line, op.readsB()), operand(line, true));
    }

    private static int operand(Cursor line, boolean isRegister) {
        return line.expect(' ').nextInt(0, isRegister ? Device.REGISTERS - 1 : Integer.MAX_VALUE);
    }

    /** Whether this reads or writes the register. */
    boolean uses(int register) {
        return c == register || (op.readsA() && a == register) || (op.readsB() && b == register);
    }
}
