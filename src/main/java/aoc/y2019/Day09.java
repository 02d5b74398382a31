package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * The BOOST program checks the finished computer in one mode, and computes some coordinates in the other.
 *
 * <p>The puzzle is the {@link Intcode} machine itself, now with relative addresses. BOOST prints one number, and more
 * only to report faults. A program that never reads the mode is an example, whose answer is all that it prints.
 */
@Title("Sensor Boost")
public final class Day09 implements Solution<Intcode> {
    private static final int TEST_MODE = 1;
    private static final int BOOST_MODE = 2;
    private static final long STEPS = 5_000_000;

    @Override
    public Intcode parse(Input input) {
        return Intcode.parse(input, STEPS);
    }

    @Override
    public String part1(Intcode boost) {
        return run(boost, TEST_MODE);
    }

    @Override
    public String part2(Intcode boost) {
        return run(boost, BOOST_MODE);
    }

    private static String run(Intcode boost, int mode) {
        long[] outputs = boost.send(mode).finish();
        if (outputs.length == 0 || outputs.length > 1 && !boost.hasUnreadInput()) {
            throw InputException.noAnswer("the program prints " + outputs.length + " numbers, not one");
        }
        return Arrays.stream(outputs).mapToObj(Long::toString).collect(Collectors.joining(","));
    }
}
