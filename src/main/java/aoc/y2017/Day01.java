package aoc.y2017;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Sums the digits of a ring that equal the next digit, and then those that equal the digit opposite. O(digits).
 *
 * <p>Part 2 needs an even number of digits, or nothing is opposite.
 */
@Title("Inverse Captcha")
public final class Day01 implements Solution<String> {
    @Override
    public String parse(Input input) {
        return input.parseLine(line -> line.nextRun("0123456789"));
    }

    @Override
    public Long part1(String digits) {
        return sumOfMatches(digits, 1);
    }

    @Override
    public Long part2(String digits) {
        if (digits.length() % 2 != 0) {
            throw InputException.noAnswer("a ring of " + digits.length() + " digits has no halfway point");
        }
        return sumOfMatches(digits, digits.length() / 2);
    }

    private static long sumOfMatches(String digits, int ahead) {
        String twice = digits.repeat(2);
        long sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            if (twice.charAt(i) == twice.charAt(i + ahead)) {
                sum += twice.charAt(i) - '0';
            }
        }
        return sum;
    }
}
