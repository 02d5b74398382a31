package aoc.kit.math;

/**
 * An exact fraction of any size, always in lowest terms and with a positive denominator, so that equal values are
 * equal records. Dividing by zero throws an ArithmeticException.
 */
public record Fraction(Whole numerator, Whole denominator) implements Comparable<Fraction> {
    public static final Fraction ZERO = of(0);
    public static final Fraction ONE = of(1);

    public Fraction {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (!denominator.equals(Whole.ONE)) {
            Whole common = numerator.gcd(denominator);
            Whole divisor = denominator.signum() < 0 ? common.negate() : common;
            numerator = numerator.floorDiv(divisor);
            denominator = denominator.floorDiv(divisor);
        }
    }

    public static Fraction of(long value) {
        return of(Whole.of(value));
    }

    public static Fraction of(Whole value) {
        return new Fraction(value, Whole.ONE);
    }

    public static Fraction of(long numerator, long denominator) {
        return new Fraction(Whole.of(numerator), Whole.of(denominator));
    }

    public Fraction plus(Fraction other) {
        if (denominator.equals(other.denominator)) {
            return new Fraction(numerator.plus(other.numerator), denominator);
        }
        Whole sum = numerator.times(other.denominator).plus(other.numerator.times(denominator));
        return new Fraction(sum, denominator.times(other.denominator));
    }

    public Fraction minus(Fraction other) {
        return plus(other.negate());
    }

    public Fraction times(Fraction other) {
        return new Fraction(numerator.times(other.numerator), denominator.times(other.denominator));
    }

    public Fraction dividedBy(Fraction divisor) {
        return new Fraction(numerator.times(divisor.denominator), denominator.times(divisor.numerator));
    }

    public Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction abs() {
        return signum() < 0 ? negate() : this;
    }

    /** -1, 0 or 1, as this is negative, zero or positive. */
    public int signum() {
        return numerator.signum();
    }

    /** The greatest whole number that is not above this. */
    public Whole floor() {
        return numerator.floorDiv(denominator);
    }

    /** The least whole number that is not below this. */
    public Whole ceil() {
        return isWhole() ? numerator : floor().plus(Whole.ONE);
    }

    public boolean isWhole() {
        return denominator.equals(Whole.ONE);
    }

    /** The value as a whole number; throws an ArithmeticException if it is not one. */
    public Whole toWhole() {
        if (!isWhole()) {
            throw new ArithmeticException(this + " is not a whole number");
        }
        return numerator;
    }

    @Override
    public int compareTo(Fraction other) {
        return numerator.times(other.denominator).compareTo(other.numerator.times(denominator));
    }

    /** Such as {@code -3/4}, or {@code 5} for a whole number. */
    @Override
    public String toString() {
        return isWhole() ? numerator.toString() : numerator + "/" + denominator;
    }
}
