package aoc.y2017;

import aoc.y2017.Instruction.Op;
import aoc.y2017.Instruction.Operand;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/**
 * Two nested loops that try every pair of factors below {@code n}, and set a flag if a pair's product is {@code n}.
 *
 * <pre>
 *   do {                                   line
 *       inner = first                       0
 *       do {
 *           if (outer * inner == n)         1-4
 *               flag = found                5
 *       } while (++inner != n)              6-9
 *   } while (++outer != n)                 10-13
 * </pre>
 *
 * <p>Each test goes through a scratch register. Any distinct registers will do, and the two sides of the product and of
 * each {@code !=} may stand in either order. Trial division has the same effect in O(sqrt n).
 */
record FactorSearch(
        Operand n, Operand outer, Operand inner, Operand first, Operand flag, Operand found, Operand scratch) {
    static final int LINES = 14;

    /** The search that starts at the first of these lines. */
    static Optional<FactorSearch> startOf(List<Instruction> code) {
        if (code.size() < LINES) {
            return Optional.empty();
        }
        Instruction reset = code.get(0);
        Instruction mark = code.get(5);
        FactorSearch search = new FactorSearch(
                code.get(3).y(),
                code.get(10).x(),
                reset.x(),
                reset.y(),
                mark.x(),
                mark.y(),
                code.get(1).x());
        return search.matches(code) && search.keepsRegistersApart() ? Optional.of(search) : Optional.empty();
    }

    private boolean matches(List<Instruction> code) {
        return code.get(0).is(Op.SET, inner, first)
                && combines(code, 1, Op.MUL, outer, inner)
                && code.get(3).is(Op.SUB, scratch, n)
                && code.get(4).is(Op.JNZ, scratch, Operand.literal(2))
                && code.get(5).is(Op.SET, flag, found)
                && countsUp(code, 6, inner, 1)
                && countsUp(code, 10, outer, 0);
    }

    private boolean combines(List<Instruction> code, int at, Op op, Operand one, Operand other) {
        Instruction load = code.get(at);
        Instruction apply = code.get(at + 1);
        return (load.is(Op.SET, scratch, one) && apply.is(op, scratch, other))
                || (load.is(Op.SET, scratch, other) && apply.is(op, scratch, one));
    }

    private boolean countsUp(List<Instruction> code, int at, Operand counter, int loopStart) {
        return code.get(at).is(Op.SUB, counter, Operand.literal(-1))
                && combines(code, at + 1, Op.SUB, counter, n)
                && code.get(at + 3).is(Op.JNZ, scratch, Operand.literal(loopStart - (at + 3)));
    }

    private boolean keepsRegistersApart() {
        List<Operand> written = List.of(outer, inner, flag, scratch);
        return new HashSet<>(written).size() == written.size()
                && Collections.disjoint(written, List.of(n, first, found));
    }

    /** Whether both counters are positive and will reach {@code n}, and no product can overflow. */
    boolean canSkip(long[] registers) {
        long end = n.valueIn(registers);
        long x = outer.valueIn(registers);
        long y = first.valueIn(registers);
        return Math.min(x, y) > 0 && Math.max(x, y) < end && end <= Integer.MAX_VALUE;
    }

    /** How many multiplications the loops would do. */
    long products(long[] registers) {
        long end = n.valueIn(registers);
        return (end - outer.valueIn(registers)) * (end - first.valueIn(registers));
    }

    /** Leaves the registers as the loops would, and gives the number of divisions that this took. */
    int skip(long[] registers) {
        int end = (int) n.valueIn(registers);
        long least = Math.min(outer.valueIn(registers), first.valueIn(registers));
        long leastCofactor = Math.max(outer.valueIn(registers), first.valueIn(registers));
        int divisions = 0;
        // Neither counter takes the value n, so 1 is never a factor.
        for (long factor = Math.max(least, 2); factor * Math.max(factor, leastCofactor) <= end; factor++) {
            divisions++;
            if (end % (int) factor == 0) {
                flag.write(registers, found.valueIn(registers));
                break;
            }
        }
        outer.write(registers, end);
        inner.write(registers, end);
        scratch.write(registers, 0);
        return divisions;
    }
}
