package aoc.y2016;

import aoc.y2016.Instruction.Op;
import aoc.y2016.Instruction.Operand;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/**
 * An assembunny loop whose whole effect is one piece of arithmetic.
 *
 * <pre>
 *   add          multiply      divide
 *   inc a        cpy n c       cpy n c
 *   dec c        inc a         jnz b 2
 *   jnz c -2     dec c         jnz 1 6
 *                jnz c -2      dec b
 *                dec d         dec c
 *                jnz d -5      jnz c -4
 *                              inc a
 *                              jnz 1 -7
 * </pre>
 *
 * <p>Any distinct registers will do, and {@code n} may be a literal. Neighbouring counts may stand in either order, and
 * sums and products may count either way.
 */
sealed interface Loop {
    /** The most lines that a loop has. */
    int LONGEST = Divide.LINES;

    /** How many lines the loop has. It ends at the line after them. */
    int lines();

    /** Leaves the registers as the loop would. If its conditions do not hold, changes nothing and returns false. */
    boolean skip(long[] registers);

    /** The loop that starts at the first of these lines. */
    static Optional<Loop> startOf(List<Instruction> code) {
        return Optional.<Loop>empty()
                .or(() -> Add.match(code))
                .or(() -> Multiply.match(code))
                .or(() -> Divide.match(code));
    }

    private static boolean distinct(Operand... operands) {
        return new HashSet<>(List.of(operands)).size() == operands.length;
    }

    /** How many turns bring a counter from this value to zero. If that is not positive, the loop never ends. */
    private static long turns(Instruction counter, long from) {
        return Math.multiplyExact(from, -counter.change());
    }

    private static void repeat(Instruction count, long times, long[] registers) {
        int register = count.x().number();
        registers[register] = Math.addExact(registers[register], times * count.change());
    }

    /** Counts one register while another runs to zero. */
    record Add(Instruction total, Instruction counter) implements Loop {
        static final int LINES = 3;

        static Optional<Add> match(List<Instruction> code) {
            if (code.size() < LINES || !code.get(0).counts() || !code.get(1).counts()) {
                return Optional.empty();
            }
            int counterAt = code.get(0).x().equals(code.get(2).x()) ? 0 : 1;
            Instruction counter = code.get(counterAt);
            Instruction total = code.get(1 - counterAt);
            boolean matches = code.get(2).jumpsOn(counter.x(), -2) && distinct(total.x(), counter.x());
            return matches ? Optional.of(new Add(total, counter)) : Optional.empty();
        }

        @Override
        public int lines() {
            return LINES;
        }

        @Override
        public boolean skip(long[] registers) {
            long turns = turns(counter, counter.x().valueIn(registers));
            if (turns <= 0) {
                return false;
            }
            repeat(total, turns, registers);
            registers[counter.x().number()] = 0;
            return true;
        }
    }

    /** Refills an adding loop's counter and runs it, until a second counter is zero. */
    record Multiply(Operand factor, Add inner, Instruction counter) implements Loop {
        static final int LINES = 6;

        static Optional<Multiply> match(List<Instruction> code) {
            if (code.size() < LINES || code.get(LINES - 1).op() != Op.JNZ) {
                return Optional.empty();
            }
            // The outer counter may count before the copy, after it, or after the inner loop.
            return match(code, 0, 1, 4).or(() -> match(code, 0, 2, 1)).or(() -> match(code, 1, 2, 0));
        }

        private static Optional<Multiply> match(List<Instruction> code, int copyAt, int innerAt, int counterAt) {
            Instruction copy = code.get(copyAt);
            Instruction counter = code.get(counterAt);
            if (!copy.copiesToRegister() || !counter.counts() || !code.get(5).jumpsOn(counter.x(), -5)) {
                return Optional.empty();
            }
            return Add.match(code.subList(innerAt, LINES))
                    .filter(inner -> inner.counter.x().equals(copy.y()))
                    .filter(inner -> distinct(copy.x(), copy.y(), inner.total.x(), counter.x()))
                    .map(inner -> new Multiply(copy.x(), inner, counter));
        }

        @Override
        public int lines() {
            return LINES;
        }

        @Override
        public boolean skip(long[] registers) {
            long innerTurns = turns(inner.counter, factor.valueIn(registers));
            long outerTurns = turns(counter, counter.x().valueIn(registers));
            if (innerTurns <= 0 || outerTurns <= 0) {
                return false;
            }
            repeat(inner.total, Math.multiplyExact(innerTurns, outerTurns), registers);
            registers[inner.counter.x().number()] = 0;
            registers[counter.x().number()] = 0;
            return true;
        }
    }

    /** Runs the dividend down to zero, and counts each time that a countdown from the divisor ends. */
    record Divide(Operand dividend, Operand divisor, Operand countdown, Instruction quotient) implements Loop {
        static final int LINES = 8;

        static Optional<Divide> match(List<Instruction> code) {
            if (code.size() < LINES || !code.get(0).copiesToRegister()) {
                return Optional.empty();
            }
            Divide loop =
                    new Divide(code.get(1).x(), code.get(0).x(), code.get(0).y(), code.get(6));
            List<Instruction> counts = code.subList(3, 5);
            boolean matches = loop.dividend.isRegister()
                    && code.get(1).jumpsOn(loop.dividend, 2)
                    && code.get(2).alwaysJumps(6)
                    && counts.contains(new Instruction(Op.DEC, loop.dividend, Operand.literal(0)))
                    && counts.contains(new Instruction(Op.DEC, loop.countdown, Operand.literal(0)))
                    && code.get(5).jumpsOn(loop.countdown, -4)
                    && loop.quotient.counts()
                    && code.get(7).alwaysJumps(-7)
                    && distinct(loop.dividend, loop.divisor, loop.countdown, loop.quotient.x());
            return matches ? Optional.of(loop) : Optional.empty();
        }

        @Override
        public int lines() {
            return LINES;
        }

        @Override
        public boolean skip(long[] registers) {
            long whole = dividend.valueIn(registers);
            long part = divisor.valueIn(registers);
            if (whole < 0 || part <= 0) {
                return false;
            }
            repeat(quotient, whole / part, registers);
            registers[countdown.number()] = part - whole % part;
            registers[dividend.number()] = 0;
            return true;
        }
    }
}
