package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Reads a submarine's ratings off a list of binary numbers, by which bit is the more common in each column.
 *
 * <p>Part 1 counts the ones of each column. Part 2 goes from left to right, and each column thins out the numbers
 * that the next one counts. O(numbers x width).
 *
 * <p>The rules of part 1 do not say who wins a tied column, so that is refused. In part 2, a column in which the
 * remaining numbers all agree discards none of them.
 */
@Title("Binary Diagnostic")
public final class Day03 implements Solution<Day03.Report> {
    /** Numbers that were all written with {@code width} bits. */
    public record Report(int[] numbers, int width) {}

    private static final int MOST_BITS = 31;

    @Override
    public Report parse(Input input) {
        Grid bits = Grid.parse(input, "01");
        if (bits.width() > MOST_BITS) {
            throw InputException.tooLarge("a number may have at most " + MOST_BITS + " bits");
        }
        int[] numbers = new int[bits.height()];
        for (int y = 0; y < bits.height(); y++) {
            for (int x = 0; x < bits.width(); x++) {
                numbers[y] = 2 * numbers[y] + bits.digit(x, y);
            }
        }
        return new Report(numbers, bits.width());
    }

    @Override
    public Long part1(Report report) {
        long gamma = 0;
        long epsilon = 0;
        for (int place = report.width - 1; place >= 0; place--) {
            int ones = ones(report.numbers, place);
            int zeros = report.numbers.length - ones;
            if (ones == zeros) {
                throw InputException.noAnswer("0 and 1 are equally common in column " + (report.width - place));
            }
            gamma = 2 * gamma + (ones > zeros ? 1 : 0);
            epsilon = 2 * epsilon + (ones < zeros ? 1 : 0);
        }
        return gamma * epsilon;
    }

    @Override
    public Long part2(Report report) {
        long oxygen = rating(report, (zeros, ones) -> ones >= zeros ? 1 : 0);
        long scrubber = rating(report, (zeros, ones) -> zeros <= ones ? 0 : 1);
        return oxygen * scrubber;
    }

    private static int rating(Report report, IntBinaryOperator bitToKeep) {
        int[] numbers = report.numbers;
        for (int place = report.width - 1; place >= 0; place--) {
            int ones = ones(numbers, place);
            int zeros = numbers.length - ones;
            if (zeros > 0 && ones > 0) {
                numbers = having(numbers, place, bitToKeep.applyAsInt(zeros, ones));
            }
        }
        return numbers[0];
    }

    private static int[] having(int[] numbers, int place, int wanted) {
        return Arrays.stream(numbers)
                .filter(number -> bit(number, place) == wanted)
                .toArray();
    }

    private static int ones(int[] numbers, int place) {
        int ones = 0;
        for (int number : numbers) {
            ones += bit(number, place);
        }
        return ones;
    }

    private static int bit(int number, int place) {
        return (number >> place) & 1;
    }
}
