package aoc.y2024;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.LongPoint;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the fewest tokens that win every prize within reach of a claw which two buttons move by fixed steps.
 *
 * <p>The presses solve two linear equations, a A + b B = P. Taking the cross product with B removes b, which leaves one
 * candidate, to be checked for being whole and in range. O(1) a machine.
 *
 * <pre>
 *   a = (P x B) / (A x B)
 * </pre>
 *
 * <p>If both buttons push along one line, many mixes may win. Trading presses of one button for the other changes the
 * cost steadily, so the cheapest mix presses one of them too seldom to trade again, and those few mixes are tried.
 */
@Title("Claw Contraption")
public final class Day13 implements Solution<List<Day13.Machine>> {
    private static final int TOKENS_FOR_A = 3;
    private static final int MOST_PRESSES = 100;
    private static final long UNIT_ERROR = 10_000_000_000_000L;
    private static final long NO_WIN = Long.MAX_VALUE;

    // Within these limits no product and no total overflows.
    private static final int LONGEST_STEP = 10_000;
    private static final long FARTHEST_PRIZE = 2 * UNIT_ERROR;
    private static final int MOST_MACHINES = 100_000;

    /** What each button adds to the claw's place, and where the prize is. */
    public record Machine(LongPoint a, LongPoint b, LongPoint prize) {
        long fewestTokens(long mostPresses) {
            if (a.cross(b) != 0) {
                return tokens(prize.cross(b) / a.cross(b), mostPresses);
            }
            long fewest = NO_WIN;
            for (long few = 0; few <= Math.max(MOST_PRESSES, Math.max(a.x(), b.x())); few++) {
                fewest = Math.min(fewest, tokens(few, mostPresses));
                fewest = Math.min(fewest, tokens((prize.x() - few * b.x()) / a.x(), mostPresses));
            }
            return fewest;
        }

        /** The cost of a win that presses A so often. */
        private long tokens(long pressesOfA, long mostPresses) {
            if (pressesOfA < 0 || pressesOfA > Math.min(mostPresses, prize.x())) {
                return NO_WIN;
            }
            LongPoint rest = prize.minus(a.times(pressesOfA));
            long pressesOfB = rest.x() / b.x();
            boolean wins = rest.x() >= 0 && pressesOfB <= mostPresses && rest.equals(b.times(pressesOfB));
            return wins ? TOKENS_FOR_A * pressesOfA + pressesOfB : NO_WIN;
        }
    }

    @Override
    public List<Machine> parse(Input input) {
        List<Machine> machines = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            LongPoint a = point(cursor, "Button A: X+{}, Y+{}", 1, LONGEST_STEP);
            LongPoint b = point(cursor, "Button B: X+{}, Y+{}", 1, LONGEST_STEP);
            machines.add(new Machine(a, b, point(cursor, "Prize: X={}, Y={}", 0, FARTHEST_PRIZE)));
        } while (cursor.skipWhitespace().hasNext());
        if (machines.size() > MOST_MACHINES) {
            throw InputException.tooLarge("the arcade has at most " + MOST_MACHINES + " machines");
        }
        return machines;
    }

    private static LongPoint point(Cursor cursor, String pattern, long min, long max) {
        long[] numbers = cursor.scanLongs(pattern, min, max);
        cursor.endLine();
        return new LongPoint(numbers[0], numbers[1]);
    }

    @Override
    public Long part1(List<Machine> machines) {
        return totalTokens(machines, 0, MOST_PRESSES);
    }

    @Override
    public Long part2(List<Machine> machines) {
        return totalTokens(machines, UNIT_ERROR, Long.MAX_VALUE);
    }

    private static long totalTokens(List<Machine> machines, long shift, long mostPresses) {
        return machines.stream()
                .map(machine -> new Machine(machine.a, machine.b, machine.prize.plus(shift, shift)))
                .mapToLong(machine -> machine.fewestTokens(mostPresses))
                .filter(tokens -> tokens != NO_WIN)
                .sum();
    }
}
