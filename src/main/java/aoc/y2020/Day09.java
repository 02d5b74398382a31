package aoc.y2020;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * Finds the first number that is not the sum of two different ones among the 25 before it, and then a run of numbers
 * that adds up to it.
 *
 * <p>Part 1 tries the pairs. In part 2 a window crawls along the list: its front takes in a number, and its back lets
 * go while the sum is too large. That needs positive numbers. O(numbers * preamble^2).
 *
 * <p>The param {@code preamble} is 25. A list that is too short for that is taken for an example, with 5.
 */
@Title("Encoding Error")
public final class Day09 implements Solution<Day09.Transmission> {
    private static final int PREAMBLE = 25;
    private static final int EXAMPLE_PREAMBLE = 5;
    private static final long MAX_NUMBER = Long.MAX_VALUE / 2;

    /** The numbers, and how many of those before it each one may be made from. */
    public record Transmission(long[] numbers, int preamble) {
        boolean isValidAt(int index) {
            for (int i = index - preamble; i < index; i++) {
                for (int j = i + 1; j < index; j++) {
                    if (numbers[i] + numbers[j] == numbers[index] && numbers[i] != numbers[j]) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    @Override
    public Transmission parse(Input input) {
        LongList numbers = new LongList();
        input.forEachLine(line -> numbers.add(line.nextLong(1, MAX_NUMBER)));
        boolean example = numbers.size() <= PREAMBLE;
        if (example && !input.hasParam("preamble")) {
            input.note("there are at most 25 numbers, so preamble is taken as 5; set it with --param preamble=N");
        }
        int preamble = input.param("preamble", example ? EXAMPLE_PREAMBLE : PREAMBLE);
        if (preamble < 2) {
            throw new InputException("the param preamble must be at least 2, not " + preamble);
        }
        return new Transmission(numbers.toArray(), preamble);
    }

    @Override
    public Long part1(Transmission data) {
        for (int i = data.preamble; i < data.numbers.length; i++) {
            if (!data.isValidAt(i)) {
                return data.numbers[i];
            }
        }
        throw InputException.noAnswer("no number after the preamble of " + data.preamble + " is invalid");
    }

    @Override
    public Long part2(Transmission data) {
        long invalid = part1(data);
        long[] numbers = data.numbers;
        List<Long> weaknesses = new ArrayList<>();
        long sum = 0;
        int back = 0;
        for (int front = 0; front < numbers.length; front++) {
            sum += numbers[front];
            while (sum > invalid) {
                sum -= numbers[back++];
            }
            if (sum == invalid && back < front) {
                LongSummaryStatistics run =
                        Arrays.stream(numbers, back, front + 1).summaryStatistics();
                weaknesses.add(run.getMin() + run.getMax());
            }
        }
        return OnlyAnswer.among(weaknesses, "run of numbers that adds up to " + invalid);
    }
}
