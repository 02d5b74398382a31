package aoc.y2022;

import aoc.api.InputException;
import aoc.kit.math.Fraction;
import aoc.kit.math.Whole;
import java.util.List;

/**
 * What a monkey of day 21 yells when humn yells x: one polynomial in x divided by another. After a division by zero
 * both are zero, and they stay so through any further arithmetic.
 */
record Formula(Polynomial above, Polynomial below) {
    static final Formula X = new Formula(Polynomial.of(Whole.ZERO, Whole.ONE), Polynomial.of(Whole.ONE));

    private static final int MAX_DEGREE = 16;
    private static final int MAX_COEFFICIENT_BITS = 512;

    static Formula of(Fraction number) {
        return new Formula(Polynomial.of(number.numerator()), Polynomial.of(number.denominator()));
    }

    /** Roughly the operations that it takes to compute a fraction of this size and bring it to lowest terms. */
    static long cost(int bitsAbove, int bitsBelow) {
        long wordsAbove = bitsAbove / Long.SIZE + 1;
        long wordsBelow = bitsBelow / Long.SIZE + 1;
        return wordsAbove * wordsAbove + 32 * wordsBelow * wordsBelow;
    }

    Formula apply(char operator, Formula other, WorkLimit work) {
        Formula result = switch (operator) {
            case '+' -> plus(other.above, other.below);
            case '-' -> plus(other.above.map(Whole::negate), other.below);
            case '*' -> new Formula(above.times(other.above), below.times(other.below));
            default -> new Formula(above.times(other.below), below.times(other.above));
        };
        if (result.below.isZero() || other.below.isZero()) {
            return new Formula(Polynomial.of(), Polynomial.of());
        }
        if (Math.max(result.above.degree(), result.below.degree()) > MAX_DEGREE) {
            throw InputException.tooLarge("humn may be raised to at most the power " + MAX_DEGREE);
        }
        work.spend(cost(result.above.bits(), result.below.bits()) * (result.above.degree() + 2));
        return result.withoutCommonFactor();
    }

    private Formula withoutCommonFactor() {
        Whole common = above.gcd(below.gcd(Whole.ZERO));
        return common.equals(Whole.ONE)
                ? this
                : new Formula(above.map(c -> c.floorDiv(common)), below.map(c -> c.floorDiv(common)));
    }

    private Formula plus(Polynomial otherAbove, Polynomial otherBelow) {
        return below.equals(otherBelow)
                ? new Formula(above.plus(otherAbove), below)
                : new Formula(above.times(otherBelow).plus(otherAbove.times(below)), below.times(otherBelow));
    }

    /** The whole x at which the upper polynomial is zero, in rising order. */
    List<Whole> wholeZeros() {
        if (below.isZero()) {
            throw InputException.noAnswer("a monkey divides by zero whatever humn yells");
        }
        if (above.isZero()) {
            throw InputException.noAnswer("root's numbers match whatever humn yells");
        }
        if (above.degree() > 1 && above.bits() > MAX_COEFFICIENT_BITS) {
            throw InputException.tooLarge(
                    "an equation that is not linear may have numbers of at most " + MAX_COEFFICIENT_BITS + " bits");
        }
        return above.wholeZeros();
    }
}
