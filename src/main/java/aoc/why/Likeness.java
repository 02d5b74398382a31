package aoc.why;

import aoc.why.shapes.Strictness;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells whether a failure looks like the one on the real input, and so is likely to be the same mistake. */
final class Likeness {
    /** What a day answers when it finds no answer at all. */
    private static final Set<String> GIVING_UP =
            Set.of("", "null", "-1", "2147483647", "-2147483648", "9223372036854775807", "-9223372036854775808");

    private static final int SPARE_BITS = 6;
    private static final Pattern INTEGER = Pattern.compile("-?\\d+");

    private Likeness() {}

    static boolean isSame(Verdict real, Verdict other, Strictness strictness) {
        if (real instanceof Verdict.Crash first && other instanceof Verdict.Crash second) {
            return first.exception().equals(second.exception()) && first.place().equals(second.place());
        }
        if (real instanceof Verdict.Wrong first && other instanceof Verdict.Wrong second) {
            return (GIVING_UP.contains(first.expected()) || !GIVING_UP.contains(second.expected()))
                    && (GIVING_UP.contains(first.answer()) || !GIVING_UP.contains(second.answer()))
                    && (strictness != Strictness.ALL || direction(first) == direction(second))
                    && (!overflowed(first) || overflowed(second))
                    && bitsOf(second.expected()) <= mostBits(first.expected());
        }
        return false;
    }

    static Optional<BigInteger> integer(String answer) {
        return Optional.of(answer).filter(INTEGER.asMatchPredicate()).map(BigInteger::new);
    }

    /** An answer far above the real one, or beyond the int or long that holds it, overflows where no real input would. */
    private static int mostBits(String real) {
        int bits = bitsOf(real);
        return bits < Integer.SIZE
                ? Integer.SIZE - 1
                : Math.min(bits + SPARE_BITS, bits < Long.SIZE ? Long.SIZE - 1 : Integer.MAX_VALUE);
    }

    private static int bitsOf(String answer) {
        return integer(answer).map(BigInteger::bitLength).orElse(0);
    }

    /** Too high or too low. An overflow can be either. */
    private static int direction(Verdict.Wrong wrong) {
        return overflowed(wrong) ? 0 : error(wrong).signum();
    }

    private static boolean overflowed(Verdict.Wrong wrong) {
        return error(wrong).getLowestSetBit() >= Integer.SIZE;
    }

    private static BigInteger error(Verdict.Wrong wrong) {
        return integer(wrong.answer())
                .flatMap(answer -> integer(wrong.expected()).map(answer::subtract))
                .orElse(BigInteger.ZERO);
    }
}
