package aoc.y2019;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;
import java.util.function.IntPredicate;

/**
 * Counts the six-digit passwords in a range whose digits never fall and which repeat a digit.
 *
 * <p>Only 3,003 six-digit numbers have digits that never fall, so these are built digit by digit, and the rest of the
 * range is never looked at. The parts differ in how long a run of equal digits must be.
 */
@Title("Secure Container")
public final class Day04 implements Solution<Interval> {
    private static final int LEAST = 100_000;
    private static final int GREATEST = 999_999;

    @Override
    public Interval parse(Input input) {
        return input.parseLine(line -> {
            int low = line.nextInt(0, GREATEST);
            return new Interval(low, line.expect('-').nextInt(low, GREATEST));
        });
    }

    @Override
    public Integer part1(Interval range) {
        return passwords(0, range, run -> run >= 2);
    }

    @Override
    public Integer part2(Interval range) {
        return passwords(0, range, run -> run == 2);
    }

    /** Counts the passwords that begin with the digits of {@code prefix}, which has none if it is 0. */
    private static int passwords(int prefix, Interval range, IntPredicate isWantedRun) {
        if (prefix >= LEAST) {
            return range.contains(prefix) && hasRun(prefix, isWantedRun) ? 1 : 0;
        }
        int count = 0;
        for (int digit = Math.max(1, prefix % 10); digit <= 9; digit++) {
            count += passwords(10 * prefix + digit, range, isWantedRun);
        }
        return count;
    }

    private static boolean hasRun(int password, IntPredicate isWantedRun) {
        int run = 1;
        for (int rest = password; rest > 0; rest /= 10) {
            if (rest % 10 == rest / 10 % 10) {
                run++;
            } else if (isWantedRun.test(run)) {
                return true;
            } else {
                run = 1;
            }
        }
        return false;
    }
}
