package aoc.y2024;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Numbers;
import aoc.kit.math.Whole;
import java.util.List;

/**
 * Sums the test values that their numbers can make, left to right, with + and *; then with concatenation too.
 *
 * <p>The search runs backwards from the test value, where most operators rule themselves out: the last can be * only
 * if the last number divides the value, and || only if the value ends in it. Values only shrink, so none overflows.
 *
 * <pre>
 *   1218: 4 3 18      1218 / 18 is not whole, 1218 ends in 18, and 12 = 4 * 3
 * </pre>
 *
 * <p>The worst case is still exponential, so an equation may have at most 20 numbers.
 */
@Title("Bridge Repair")
public final class Day07 implements Solution<List<Day07.Equation>> {
    private static final int MAX_NUMBERS = 20;

    /** A test value, and the numbers that should make it. */
    public record Equation(long testValue, int[] numbers) {
        boolean canBeTrue(boolean concatenating) {
            return canMake(testValue, numbers.length - 1, concatenating);
        }

        /** Whether the numbers up to index {@code last} can make this value. */
        private boolean canMake(long value, int last, boolean concatenating) {
            int number = numbers[last];
            if (last == 0) {
                return value == number;
            } else if (value < number) {
                // Only a product can be less than its last number, and only if what came before is zero.
                return value == 0 && canMake(0, last - 1, concatenating);
            }
            if (number == 0 ? value == 0 : value % number == 0 && canMake(value / number, last - 1, concatenating)) {
                return true;
            }
            if (concatenating) {
                long shift = Numbers.powerOfTen(Numbers.digitCount(number));
                if (value % shift == number && canMake(value / shift, last - 1, true)) {
                    return true;
                }
            }
            return canMake(value - number, last - 1, concatenating);
        }
    }

    @Override
    public List<Equation> parse(Input input) {
        return input.parseLines(line -> {
            long testValue = line.nextLong(0, Long.MAX_VALUE);
            int[] numbers = line.expect(": ").nextInts(" ", 0, Integer.MAX_VALUE);
            if (numbers.length > MAX_NUMBERS) {
                throw line.error("too large: an equation may have at most " + MAX_NUMBERS + " numbers");
            }
            return new Equation(testValue, numbers);
        });
    }

    @Override
    public Whole part1(List<Equation> equations) {
        return calibration(equations, false);
    }

    @Override
    public Whole part2(List<Equation> equations) {
        return calibration(equations, true);
    }

    private static Whole calibration(List<Equation> equations, boolean concatenating) {
        return equations.stream()
                .filter(equation -> equation.canBeTrue(concatenating))
                .map(equation -> Whole.of(equation.testValue))
                .reduce(Whole.ZERO, Whole::plus);
    }
}
