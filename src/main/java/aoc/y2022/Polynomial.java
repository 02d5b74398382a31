package aoc.y2022;

import aoc.kit.math.Whole;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** A polynomial in x. Its coefficients run from the constant up, and the last is not zero. */
record Polynomial(List<Whole> coefficients) {
    private static final Whole TWO = Whole.of(2);

    static Polynomial of(Whole... coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].signum() == 0) {
            length--;
        }
        return new Polynomial(Arrays.asList(Arrays.copyOf(coefficients, length)));
    }

    private static Polynomial ofDegree(int degree, IntFunction<Whole> coefficientOfPower) {
        Whole[] coefficients = new Whole[Math.max(0, degree + 1)];
        Arrays.setAll(coefficients, coefficientOfPower);
        return of(coefficients);
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    /** The highest power; -1 for the zero polynomial. */
    int degree() {
        return coefficients.size() - 1;
    }

    /** The bits of the longest coefficient. */
    int bits() {
        int bits = 0;
        for (Whole coefficient : coefficients) {
            bits = Math.max(bits, coefficient.bitLength());
        }
        return bits;
    }

    /** The greatest common divisor of a number and all the coefficients. */
    Whole gcd(Whole number) {
        Whole common = number;
        for (Whole coefficient : coefficients) {
            common = coefficient.gcd(common);
        }
        return common;
    }

    Polynomial map(UnaryOperator<Whole> change) {
        return ofDegree(degree(), power -> change.apply(coefficient(power)));
    }

    Polynomial plus(Polynomial other) {
        return ofDegree(
                Math.max(degree(), other.degree()), power -> coefficient(power).plus(other.coefficient(power)));
    }

    Polynomial times(Polynomial other) {
        return ofDegree(degree() + other.degree(), power -> {
            Whole sum = Whole.ZERO;
            for (int mine = 0; mine <= power; mine++) {
                sum = sum.plus(coefficient(mine).times(other.coefficient(power - mine)));
            }
            return sum;
        });
    }

    /** The whole x at which this is zero, in rising order. It must not be zero everywhere. */
    List<Whole> wholeZeros() {
        Collection<Whole> candidates = degree() == 1
                ? List.of(coefficient(0).negate().floorDiv(coefficient(1)))
                : pointsAroundZeros(TWO.pow(bits() + 1));
        return candidates.stream().filter(x -> signAt(x) == 0).toList();
    }

    /**
     * Whole numbers that include both bounds, and the floor and ceiling of each x between them where the sign changes
     * or the graph turns. Between two such points of the derivative this only rises or only falls, so it crosses zero
     * at most once there, and a binary search finds the place.
     */
    private SortedSet<Whole> pointsAroundZeros(Whole bound) {
        if (degree() < 1) {
            return new TreeSet<>(List.of(bound.negate(), bound));
        }
        Polynomial derivative =
                ofDegree(degree() - 1, power -> coefficient(power + 1).times(Whole.of(power + 1)));
        SortedSet<Whole> points = derivative.pointsAroundZeros(bound);
        List<Whole> turns = List.copyOf(points);
        for (int i = 1; i < turns.size(); i++) {
            Whole low = turns.get(i - 1);
            Whole high = turns.get(i);
            int lowSign = signAt(low);
            if (lowSign * signAt(high) < 0) {
                while (!low.plus(Whole.ONE).equals(high)) {
                    Whole middle = low.plus(high).floorDiv(TWO);
                    if (signAt(middle) == lowSign) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                points.addAll(List.of(low, high));
            }
        }
        return points;
    }

    private Whole coefficient(int power) {
        return power <= degree() ? coefficients.get(power) : Whole.ZERO;
    }

    private int signAt(Whole x) {
        Whole value = Whole.ZERO;
        for (int power = degree(); power >= 0; power--) {
            value = value.times(x).plus(coefficient(power));
        }
        return value.signum();
    }
}
