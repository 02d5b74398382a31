package aoc.kit.math;

import java.math.BigInteger;

/**
 * An immutable whole number of any size. It is held in a long whenever it fits, and in a {@link BigInteger} otherwise,
 * so arithmetic does not overflow and is quick on small numbers. Dividing by zero throws an ArithmeticException.
 */
public final class Whole implements Comparable<Whole> {
    public static final Whole ZERO = of(0);
    public static final Whole ONE = of(1);

    private final long small;

    /** The value if it does not fit in a long, else null. */
    private final BigInteger big;

    private Whole(long small, BigInteger big) {
        this.small = small;
        this.big = big;
    }

    public static Whole of(long value) {
        return new Whole(value, null);
    }

    public static Whole of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new Whole(0, value);
    }

    /** Reads decimal digits with an optional sign; anything else throws a NumberFormatException. */
    public static Whole parse(String text) {
        return of(new BigInteger(text));
    }

    public Whole plus(Whole other) {
        long sum = small + other.small;
        boolean fits = bothFit(other) && ((small ^ sum) & (other.small ^ sum)) >= 0;
        return fits ? of(sum) : of(toBigInteger().add(other.toBigInteger()));
    }

    public Whole minus(Whole other) {
        long difference = small - other.small;
        boolean fits = bothFit(other) && ((small ^ other.small) & (small ^ difference)) >= 0;
        return fits ? of(difference) : of(toBigInteger().subtract(other.toBigInteger()));
    }

    public Whole times(Whole other) {
        long product = small * other.small;
        boolean fits = bothFit(other) && Math.multiplyHigh(small, other.small) == product >> 63;
        return fits ? of(product) : of(toBigInteger().multiply(other.toBigInteger()));
    }

    /** The quotient, rounded down as by {@link Math#floorDiv}: -7 by 2 is -4. */
    public Whole floorDiv(Whole divisor) {
        if (bothFit(divisor) && small != Long.MIN_VALUE) {
            return of(Math.floorDiv(small, divisor.small));
        }
        BigInteger[] division = toBigInteger().divideAndRemainder(divisor.toBigInteger());
        return division[1].signum() == -divisor.signum() ? of(division[0]).minus(ONE) : of(division[0]);
    }

    /** What {@link #floorDiv} leaves over, which is zero or has the divisor's sign: -7 by 2 leaves 1. */
    public Whole floorMod(Whole divisor) {
        if (bothFit(divisor)) {
            return of(Math.floorMod(small, divisor.small));
        }
        Whole remainder = of(toBigInteger().remainder(divisor.toBigInteger()));
        return remainder.signum() == -divisor.signum() ? remainder.plus(divisor) : remainder;
    }

    /** This to a power. Anything to the power 0 is 1, and a negative exponent throws an ArithmeticException. */
    public Whole pow(int exponent) {
        return of(toBigInteger().pow(exponent));
    }

    /** The greatest common divisor, never negative; that of 0 and 0 is 0. */
    public Whole gcd(Whole other) {
        boolean fits = bothFit(other) && small != Long.MIN_VALUE && other.small != Long.MIN_VALUE;
        return fits ? of(Numbers.gcd(small, other.small)) : of(toBigInteger().gcd(other.toBigInteger()));
    }

    /** The least common multiple, never negative; it is 0 if either is. */
    public Whole lcm(Whole other) {
        return other.signum() == 0 ? ZERO : times(other.floorDiv(gcd(other))).abs();
    }

    public Whole negate() {
        return ZERO.minus(this);
    }

    public Whole abs() {
        return signum() < 0 ? negate() : this;
    }

    /** -1, 0 or 1, as this is negative, zero or positive. */
    public int signum() {
        return big == null ? Long.signum(small) : big.signum();
    }

    /** How many bits this takes in two's complement, not counting the sign, as {@link BigInteger#bitLength}. */
    public int bitLength() {
        return big == null ? Long.SIZE - Long.numberOfLeadingZeros(small < 0 ? ~small : small) : big.bitLength();
    }

    public boolean fitsLong() {
        return big == null;
    }

    /** The value as a long; throws an ArithmeticException if it does not fit. */
    public long toLong() {
        return big == null ? small : big.longValueExact();
    }

    public BigInteger toBigInteger() {
        return big == null ? BigInteger.valueOf(small) : big;
    }

    private boolean bothFit(Whole other) {
        return big == null && other.big == null;
    }

    @Override
    public int compareTo(Whole other) {
        return bothFit(other)
                ? Long.compare(small, other.small)
                : toBigInteger().compareTo(other.toBigInteger());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Whole whole && compareTo(whole) == 0;
    }

    @Override
    public int hashCode() {
        return big == null ? Long.hashCode(small) : big.hashCode();
    }

    @Override
    public String toString() {
        return big == null ? Long.toString(small) : big.toString();
    }
}
