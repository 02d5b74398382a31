package aoc.kit.math;

import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/**
 * Divisors, multiples, remainders and digits. A divisor, multiple or remainder is never negative, and a result that
 * does not fit throws an ArithmeticException.
 */
public final class Numbers {
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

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

    /** The product's remainder, from 0 up to the modulus; the product itself need not fit in a long. */
    public static long mulMod(long a, long b, long modulus) {
        checkedModulus(modulus);
        long product = a * b;
        if (Math.multiplyHigh(a, b) == product >> 63) {
            return Math.floorMod(product, modulus);
        }
        return Whole.of(a).times(Whole.of(b)).floorMod(Whole.of(modulus)).toLong();
    }

    /** The power's remainder, from 0 up to the modulus. A negative exponent gives a power of the inverse. */
    public static long modPow(long base, long exponent, long modulus) {
        long power = 1 % checkedModulus(modulus);
        long square = exponent < 0 ? modInverse(base, modulus) : base;
        for (long rest = exponent; rest != 0; rest /= 2) {
            if (rest % 2 != 0) {
                power = mulMod(power, square, modulus);
            }
            square = mulMod(square, square, modulus);
        }
        return power;
    }

    /** What to multiply a number by to leave 1; throws an ArithmeticException if it shares a factor with the modulus. */
    public static long modInverse(long number, long modulus) {
        if (gcd(number % checkedModulus(modulus), modulus) != 1) {
            throw new ArithmeticException(number + " has no inverse modulo " + modulus);
        }
        return BigInteger.valueOf(number)
                .modInverse(BigInteger.valueOf(modulus))
                .longValue();
    }

    static long checkedModulus(long modulus) {
        if (modulus < 1) {
            throw new ArithmeticException("a modulus must be 1 or more, not " + modulus);
        }
        return modulus;
    }

    /** The quotient, rounded up: 7 by 2 is 4, and -7 by 2 is -3. */
    public static long ceilDiv(long dividend, long divisor) {
        if (divisor == -1) {
            return Math.negateExact(dividend);
        }
        return Math.floorDiv(dividend, divisor) + (dividend % divisor == 0 ? 0 : 1);
    }

    /** The square root, rounded down; a negative number throws an ArithmeticException. */
    public static long sqrt(long number) {
        if (number < 0) {
            throw new ArithmeticException(number + " has no square root");
        }
        // A double can round a large number up to the next square, but its root is never too small.
        long root = (long) Math.sqrt((double) number);
        return root * root > number ? root - 1 : root;
    }

    /** How many decimal digits it has, not counting a sign; 0 has one. */
    public static int digitCount(long number) {
        long negative = number > 0 ? -number : number;
        int digits = 1;
        while (digits < POWERS_OF_TEN.length && negative <= -POWERS_OF_TEN[digits]) {
            digits++;
        }
        return digits;
    }

    /** Ten to a power from 0 to 18. */
    public static long powerOfTen(int exponent) {
        if (exponent < 0 || exponent >= POWERS_OF_TEN.length) {
            throw new ArithmeticException("10 to the power " + exponent + " is not a long");
        }
        return POWERS_OF_TEN[exponent];
    }

    /**
     * The least number from {@code first} to {@code last}, both included, that passes a test; empty if none does. It is
     * found by halving, so every number above one that passes must pass too.
     */
    public static OptionalLong firstTrue(long first, long last, LongPredicate test) {
        long low = first;
        long high = last;
        while (low < high) {
            long middle = low + (high - low >>> 1);
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high < last || first <= last && test.test(last) ? OptionalLong.of(high) : OptionalLong.empty();
    }
}
