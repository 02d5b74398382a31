package aoc.y2016;

import aoc.api.Cursor;

/** One line of assembunny. An operation with one operand has a {@code y} of zero. */
record Instruction(Op op, Operand x, Operand y) {
    enum Op {
        CPY,
        INC,
        DEC,
        JNZ,
        TGL,
        OUT
    }

    /** A register's number, or a literal. */
    record Operand(boolean isRegister, int number) {
        static Operand literal(int value) {
            return new Operand(false, value);
        }

        static Operand parse(Cursor line) {
            boolean isRegister = !line.atLineEnd() && Character.isLetter(line.peek());
            return isRegister ? new Operand(true, line.nextOf("abcd")) : literal(line.nextInt());
        }

        long valueIn(long[] registers) {
            return isRegister ? registers[number] : number;
        }
    }

    static Instruction parse(Cursor line, Op[] known) {
        Op op = line.nextEnum(known);
        Operand x = Operand.parse(line.expect(' '));
        Operand y = op == Op.CPY || op == Op.JNZ ? Operand.parse(line.expect(' ')) : Operand.literal(0);
        return new Instruction(op, x, y);
    }

    Instruction toggled() {
        Op other = switch (op) {
            case INC -> Op.DEC;
            case DEC, TGL, OUT -> Op.INC;
            case JNZ -> Op.CPY;
            case CPY -> Op.JNZ;
        };
        return new Instruction(other, x, y);
    }

    /** Whether this adds 1 or -1 to a register. */
    boolean counts() {
        return (op == Op.INC || op == Op.DEC) && x.isRegister;
    }

    /** What an instruction that {@link #counts} adds. */
    int change() {
        return op == Op.INC ? 1 : -1;
    }

    boolean copiesToRegister() {
        return op == Op.CPY && y.isRegister;
    }

    boolean jumpsOn(Operand test, int offset) {
        return op == Op.JNZ && x.equals(test) && y.equals(Operand.literal(offset));
    }

    boolean alwaysJumps(int offset) {
        return !x.isRegister && x.number != 0 && jumpsOn(x, offset);
    }
}
