package aoc.y2018;

import aoc.api.InputException;

/** The sixteen operations of the wrist device. */
enum Opcode {
    ADDR("rr"),
    ADDI("ri"),
    MULR("rr"),
    MULI("ri"),
    BANR("rr"),
    BANI("ri"),
    BORR("rr"),
    BORI("ri"),
    SETR("r-"),
    SETI("i-"),
    GTIR("ir"),
    GTRI("ri"),
    GTRR("rr"),
    EQIR("ir"),
    EQRI("ri"),
    EQRR("rr");

    private final boolean readsA;
    private final boolean readsB;

    /** Takes a letter for each of A and B: register, immediate or ignored. */
    Opcode(String operands) {
        readsA = operands.charAt(0) == 'r';
        readsB = operands.charAt(1) == 'r';
    }

    /** Whether A names a register. */
    boolean readsA() {
        return readsA;
    }

    /** Whether B names a register. */
    boolean readsB() {
        return readsB;
    }

    /** Whether A and B may change places. */
    boolean commutes() {
        return readsA && readsB && this != GTRR;
    }

    /** Whether a device with so many registers has those that A and B name. */
    boolean fits(int a, int b, int registers) {
        return (!readsA || a < registers) && (!readsB || b < registers);
    }

    /** The value for register C. */
    long apply(long[] registers, int a, int b) {
        long x = readsA ? registers[a] : a;
        long y = readsB ? registers[b] : b;
        try {
            return switch (this) {
                case ADDR, ADDI -> Math.addExact(x, y);
                case MULR, MULI -> Math.multiplyExact(x, y);
                case BANR, BANI -> x & y;
                case BORR, BORI -> x | y;
                case SETR, SETI -> x;
                case GTIR, GTRI, GTRR -> x > y ? 1 : 0;
                case EQIR, EQRI, EQRR -> x == y ? 1 : 0;
            };
        } catch (ArithmeticException e) {
            throw InputException.tooLarge("a register exceeds 64 bits");
        }
    }
}
