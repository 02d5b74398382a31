package aoc.kit.math;

import java.util.Optional;

/**
 * The whole numbers that leave a remainder when divided by a positive modulus. Joining several solves the Chinese
 * remainder problem; the moduli need not be coprime. A result that does not fit throws an ArithmeticException.
 *
 * @param remainder any such number; the least that is not negative is kept
 */
public record Congruence(long remainder, long modulus) {
    public Congruence {
        remainder = Math.floorMod(remainder, Numbers.checkedModulus(modulus));
    }

    /** The numbers that satisfy all; empty if there are none. */
    public static Optional<Congruence> solve(Iterable<Congruence> all) {
        Optional<Congruence> joined = Optional.of(new Congruence(0, 1));
        for (Congruence next : all) {
            joined = joined.flatMap(next::and);
        }
        return joined;
    }

    /** The numbers that satisfy both; empty if there are none. */
    public Optional<Congruence> and(Congruence other) {
        long common = Numbers.gcd(modulus, other.modulus);
        long gap = other.remainder - remainder;
        if (gap % common != 0) {
            return Optional.empty();
        }
        long period = other.modulus / common;
        long steps = Numbers.mulMod(gap / common, Numbers.modInverse(modulus / common, period), period);
        return Optional.of(new Congruence(remainder + steps * modulus, Math.multiplyExact(modulus, period)));
    }

    public boolean contains(long number) {
        return Math.floorMod(number, modulus) == remainder;
    }

    /** The least of these numbers that is not below a bound. */
    public long firstFrom(long bound) {
        return Math.addExact(bound, Math.floorMod(remainder - Math.floorMod(bound, modulus), modulus));
    }

    @Override
    public String toString() {
        return remainder + " mod " + modulus;
    }
}
