package aoc.y2018;

import aoc.kit.math.Numbers;
import java.util.List;
import java.util.Optional;

/** A loop of a {@link Device}'s program whose effect can be computed at once. It holds the numbers of its registers. */
sealed interface Loop {
    /** How many lines after its first the loop comes out. */
    int exit();

    /**
     * Leaves all registers but the pointer's as the loop would, and gives the number of steps that this took. If its
     * conditions do not hold, changes nothing and gives 0.
     */
    int skip(long[] registers);

    /** The loop that starts at this line. */
    static Optional<Loop> at(List<Instruction> code, int start, int pointer) {
        return Divide.CODE
                .match(code, start, pointer)
                .<Loop>map(Divide::of)
                .or(() -> SumDivisors.CODE.match(code, start, pointer).map(SumDivisors::of))
                .or(() -> HashDigits.CODE.match(code, start, pointer).map(HashDigits::of));
    }

    /** {@code while ((q + 1) * K <= n) q++}. It comes out at the jump in its middle, which may lead anywhere. */
    record Divide(int dividend, int divisor, int quotient, int scratch) implements Loop {
        private static final Template CODE = new Template("""
                addi q 1 t
                muli t K t
                gtrr t n t
                addr t p p
                addi p 1 p
                seti _ _ p
                addi q 1 q
                seti @0 _ p""");

        static Divide of(Template.Match it) {
            return new Divide(it.get('n'), it.get('K'), it.get('q'), it.get('t'));
        }

        @Override
        public int exit() {
            return 5;
        }

        @Override
        public int skip(long[] registers) {
            long whole = registers[dividend];
            long from = registers[quotient];
            // Within these bounds, no product of the loop overflows.
            if (divisor == 0
                    || Math.min(whole, from) < 0
                    || whole > Long.MAX_VALUE - divisor
                    || from > Integer.MAX_VALUE) {
                return 0;
            }
            registers[quotient] = Math.max(from, whole / divisor);
            registers[scratch] = 1;
            return 1;
        }
    }

    /** For each x up to n, and each y from F up to n: {@code if (x * y == n) s += x}. Trial division takes O(sqrt n). */
    record SumDivisors(int number, int outer, int inner, int first, int sum, int scratch) implements Loop {
        private static final Template CODE = new Template("""
                seti F _ y
                mulr x y t
                eqrr t n t
                addr t p p
                addi p 1 p
                addr x s s
                addi y 1 y
                gtrr y n t
                addr t p p
                seti @1 _ p
                addi x 1 x
                gtrr x n t
                addr t p p
                seti @0 _ p""");

        static SumDivisors of(Template.Match it) {
            return new SumDivisors(it.get('n'), it.get('x'), it.get('y'), it.get('F'), it.get('s'), it.get('t'));
        }

        @Override
        public int exit() {
            return CODE.lines();
        }

        @Override
        public int skip(long[] registers) {
            long n = registers[number];
            long from = registers[outer];
            // Within these bounds, no product or sum of the loop overflows.
            if (n < 1 || n > Integer.MAX_VALUE || Math.max(from, first) > n || registers[sum] > Long.MAX_VALUE / 2) {
                return 0;
            }
            int root = (int) Numbers.sqrt(n);
            for (int small = 1; small <= root; small++) {
                if ((int) n % small == 0) {
                    long large = n / small;
                    registers[sum] += small >= from && large >= first ? small : 0;
                    registers[sum] += large != small && large >= from && small >= first ? large : 0;
                }
            }
            registers[outer] = n + 1;
            registers[inner] = n + 1;
            registers[scratch] = 1;
            return root;
        }
    }

    /**
     * Mixes the digits of n into a hash, lowest first. A {@link Divide} within it drops each digit.
     *
     * <pre>
     *   while (true) {
     *       h = ((h + (n and D)) and S) * M and P
     *       if (n is below L) break
     *       n /= K
     *   }
     * </pre>
     */
    record HashDigits(int number, int hash, int quotient, int scratch, Mix mix, int limit, int base) implements Loop {
        private static final Template CODE = new Template("""
                bani n D q
                addr h q h
                bani h S h
                muli h M h
                bani h P h
                gtir L n q
                addr q p p
                addi p 1 p
                seti _ _ p
                seti 0 _ q
                addi q 1 t
                muli t K t
                gtrr t n t
                addr t p p
                addi p 1 p
                seti @18 _ p
                addi q 1 q
                seti @10 _ p
                setr q _ n
                seti @0 _ p""");

        record Mix(int digitMask, int sumMask, int multiplier, int productMask) {
            long apply(long hash, long number) {
                return (((hash + (number & digitMask)) & sumMask) * multiplier) & productMask;
            }
        }

        static HashDigits of(Template.Match it) {
            Mix mix = new Mix(it.get('D'), it.get('S'), it.get('M'), it.get('P'));
            return new HashDigits(it.get('n'), it.get('h'), it.get('q'), it.get('t'), mix, it.get('L'), it.get('K'));
        }

        @Override
        public int exit() {
            return 8;
        }

        @Override
        public int skip(long[] registers) {
            // Within these bounds, the loop ends and nothing overflows.
            if (base < 2 || limit < 1 || Math.max(registers[number], registers[hash]) > Integer.MAX_VALUE) {
                return 0;
            }
            int rest = (int) registers[number];
            long mixed = mix.apply(registers[hash], rest);
            int digits = 1;
            for (; rest >= limit; digits++) {
                rest /= base;
                mixed = mix.apply(mixed, rest);
                registers[scratch] = 1;
            }
            registers[number] = rest;
            registers[hash] = mixed;
            registers[quotient] = 1;
            return digits;
        }
    }
}
