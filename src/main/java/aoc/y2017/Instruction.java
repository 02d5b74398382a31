package aoc.y2017;

import aoc.api.Cursor;

/** One line of a {@link Processor}'s program. An operation with one operand has a {@code y} of zero. */
record Instruction(Op op, Operand x, Operand y) {
    enum Op {
        SET,
        ADD,
        SUB,
        MUL,
        MOD,
        JGZ,
        JNZ,
        SND,
        RCV
    }

    /** A register's number, or a literal. */
    record Operand(boolean isRegister, long number) {
        static Operand literal(long value) {
            return new Operand(false, value);
        }

        long valueIn(long[] registers) {
            return isRegister ? registers[(int) number] : number;
        }

        /** Only for a register. */
        void write(long[] registers, long value) {
            registers[(int) number] = value;
        }
    }

    static Instruction parse(Cursor line, char lastRegister, Op[] known) {
        Op op = line.nextEnum(known);
        boolean onlyReads = op == Op.JGZ || op == Op.JNZ || op == Op.SND;
        line.expect(' ');
        Operand x = onlyReads ? operand(line, lastRegister) : register(line, lastRegister);
        Operand y = op == Op.SND || op == Op.RCV ? Operand.literal(0) : operand(line.expect(' '), lastRegister);
        return new Instruction(op, x, y);
    }

    private static Operand operand(Cursor line, char lastRegister) {
        boolean isRegister = !line.atLineEnd() && Character.isLetter(line.peek());
        return isRegister ? register(line, lastRegister) : Operand.literal(line.nextLong());
    }

    private static Operand register(Cursor line, char lastRegister) {
        return new Operand(true, line.nextBetween('a', lastRegister));
    }

    boolean is(Op wanted, Operand first, Operand second) {
        return op == wanted && x.equals(first) && y.equals(second);
    }
}
