package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.kit.math.Fraction;
import aoc.kit.math.Whole;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactArithmeticTest {
    private static final List<BigInteger> NUMBERS = numbers();

    /** Numbers on both sides of each place where a long overflows, and some at random. */
    private static List<BigInteger> numbers() {
        List<BigInteger> numbers = new ArrayList<>();
        Random random = new Random(1);
        for (int bits : new int[] {0, 2, 31, 32, 62, 63, 64, 130}) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            numbers.addAll(List.of(power, power.add(BigInteger.ONE), power.subtract(BigInteger.ONE)));
            numbers.add(new BigInteger(bits, random));
        }
        numbers.addAll(numbers.stream().map(BigInteger::negate).toList());
        return numbers;
    }

    @Test
    void aWholeNumberConvertsAsBigIntegerDoes() {
        for (BigInteger a : NUMBERS) {
            Whole x = Whole.parse(a.toString());
            assertIs(x, a);
            assertIs(x.negate(), a.negate());
            assertIs(x.abs(), a.abs());
            assertIs(x.pow(3), a.multiply(a).multiply(a));
            assertThat(x)
                    .hasToString(a.toString())
                    .hasSameHashCodeAs(x.plus(Whole.ONE).minus(Whole.ONE));
            assertThat(x.signum()).isEqualTo(a.signum());
            assertThat(x.bitLength()).isEqualTo(a.bitLength());
            if (x.fitsLong()) {
                assertThat(x.toLong()).isEqualTo(a.longValueExact());
            } else {
                assertThatThrownBy(x::toLong).isInstanceOf(ArithmeticException.class);
            }
        }
    }

    @Test
    void wholeArithmeticAgreesWithBigInteger() {
        for (BigInteger a : NUMBERS) {
            for (BigInteger b : NUMBERS) {
                Whole x = Whole.of(a);
                Whole y = Whole.of(b);
                assertIs(x.plus(y), a.add(b));
                assertIs(x.minus(y), a.subtract(b));
                assertIs(x.times(y), a.multiply(b));
                assertIs(x.gcd(y), a.gcd(b));
                assertIs(x.lcm(y), a.multiply(b).abs().divide(a.gcd(b).max(BigInteger.ONE)));
                assertThat(x.compareTo(y)).isEqualTo(a.compareTo(b));
                assertThat(x.equals(y)).isEqualTo(a.equals(b));
                if (b.signum() != 0) {
                    BigInteger floor = divide(a, b, RoundingMode.FLOOR);
                    assertIs(x.floorDiv(y), floor);
                    assertIs(x.floorMod(y), a.subtract(floor.multiply(b)));
                }
            }
        }
    }

    @Test
    void fractionsAgreeWithCrossMultiplication() {
        Random random = new Random(2);
        List<BigInteger> nonZero = NUMBERS.stream().filter(n -> n.signum() != 0).toList();
        for (int trial = 0; trial < 500; trial++) {
            BigInteger a = NUMBERS.get(random.nextInt(NUMBERS.size()));
            BigInteger b = nonZero.get(random.nextInt(nonZero.size()));
            BigInteger c = nonZero.get(random.nextInt(nonZero.size()));
            BigInteger d = nonZero.get(random.nextInt(nonZero.size()));
            Fraction x = new Fraction(Whole.of(a), Whole.of(b));
            Fraction y = new Fraction(Whole.of(c), Whole.of(d));
            assertIs(x.plus(y), a.multiply(d).add(c.multiply(b)), b.multiply(d));
            assertIs(x.minus(y), a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
            assertIs(x.times(y), a.multiply(c), b.multiply(d));
            assertIs(x.dividedBy(y), a.multiply(d), b.multiply(c));
            assertIs(x.abs(), a.abs(), b.abs());
            assertIs(x.floor(), divide(a, b, RoundingMode.FLOOR));
            assertIs(x.ceil(), divide(a, b, RoundingMode.CEILING));
            assertThat(x.compareTo(y)).isEqualTo(x.minus(y).signum());
        }
    }

    @Test
    void aFractionPrintsInLowestTermsAndIsWholeOnlyIfItDivides() {
        assertThat(Fraction.of(6, -8)).hasToString("-3/4").isEqualTo(Fraction.of(-3, 4));
        assertThat(Fraction.of(-10, -2)).hasToString("5");
        assertThat(Fraction.of(10, 2).toWhole()).isEqualTo(Whole.of(5));
        assertThatThrownBy(Fraction.of(1, 2)::toWhole).hasMessage("1/2 is not a whole number");
    }

    @Test
    void dividingByZeroThrows() {
        for (Whole x : List.of(Whole.ZERO, Whole.of(Long.MIN_VALUE), Whole.of(7).pow(40))) {
            assertThatThrownBy(() -> x.floorDiv(Whole.ZERO)).isInstanceOf(ArithmeticException.class);
            assertThatThrownBy(() -> x.floorMod(Whole.ZERO)).isInstanceOf(ArithmeticException.class);
            assertThatThrownBy(() -> Fraction.of(x).dividedBy(Fraction.ZERO)).hasMessage("division by zero");
        }
    }

    private static BigInteger divide(BigInteger a, BigInteger b, RoundingMode rounding) {
        return new BigDecimal(a).divide(new BigDecimal(b), 0, rounding).toBigInteger();
    }

    private static void assertIs(Whole actual, BigInteger expected) {
        assertThat(actual.toBigInteger()).isEqualTo(expected);
        assertThat(actual.fitsLong()).isEqualTo(expected.bitLength() < Long.SIZE);
    }

    private static void assertIs(Fraction actual, BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        assertIs(actual.numerator(), numerator.divide(common));
        assertIs(actual.denominator(), denominator.divide(common));
    }
}
