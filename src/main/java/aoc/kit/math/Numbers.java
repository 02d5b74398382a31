package aoc.kit.math;

/** Divisors and multiples. Results are never negative, and one that does not fit throws an ArithmeticException. */
public final class Numbers {
    private Numbers() {}

    /** The greatest common divisor; that of 0 and 0 is 0. */
    public static long gcd(long a, long b) {
        return b == 0 ? Math.absExact(a) : gcd(b, a % b);
    }

    /** The greatest common divisor of all; that of none is 0. */
    public static long gcd(long... numbers) {
        long divisor = 0;
        for (long number : numbers) {
            divisor = gcd(divisor, number);
        }
        return divisor;
    }

    /** The least common multiple; it is 0 if either is. */
    public static long lcm(long a, long b) {
        return a == 0 || b == 0 ? 0 : Math.absExact(Math.multiplyExact(a / gcd(a, b), b));
    }

    /** The least common multiple of all; that of none is 1. */
    public static long lcm(long... numbers) {
        long multiple = 1;
        for (long number : numbers) {
            multiple = lcm(multiple, number);
        }
        return multiple;
    }
}
