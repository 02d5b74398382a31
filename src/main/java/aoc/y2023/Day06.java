package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Numbers;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A toy boat gains speed while its button is held and moves for the rest of the race: how many holds beat the record?
 *
 * <p>The distance, hold * (time - hold), rises until half time and then falls in mirror image. So a binary search finds
 * the shortest hold that wins, and the longest is as far from the other end. No square root, so no rounding. O(log time).
 *
 * <pre>
 *   hold       0  1  2  3  4  5  6
 *   distance   0  5  8  9  8  5  0      a record of 5 is beaten from 2 to 6 - 2
 * </pre>
 */
@Title("Wait For It")
public final class Day06 implements Solution<Day06.Sheet> {
    private static final int MAX_DIGITS = 18;

    /** The columns as they are written, since part 2 joins their digits. */
    public record Sheet(List<String> times, List<String> records) {}

    @Override
    public Sheet parse(Input input) {
        Cursor cursor = input.cursor();
        List<String> times = columns(cursor.expect("Time:"));
        List<String> records = columns(cursor.endLine().expect("Distance:"));
        if (records.size() != times.size()) {
            throw cursor.error("expected as many distances as times: " + times.size());
        }
        cursor.endInput();
        return new Sheet(times, records);
    }

    private static List<String> columns(Cursor line) {
        return line.skipSpaces().nextList(" ", column -> column.nextRun("0123456789"));
    }

    @Override
    public BigInteger part1(Sheet sheet) {
        return IntStream.range(0, sheet.times.size())
                .mapToLong(race -> waysToWin(number(sheet.times.get(race)), number(sheet.records.get(race))))
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @Override
    public Long part2(Sheet sheet) {
        return waysToWin(number(String.join("", sheet.times)), number(String.join("", sheet.records)));
    }

    private static long number(String digits) {
        if (digits.length() > MAX_DIGITS) {
            throw InputException.tooLarge("a time or a distance may have at most " + MAX_DIGITS + " digits");
        }
        return Long.parseLong(digits);
    }

    private static long waysToWin(long time, long record) {
        // The test is hold * (time - hold) > record, in a form that cannot overflow.
        long shortest = Numbers.firstTrue(1, time / 2, hold -> time - hold > record / hold)
                .orElse(0);
        return shortest == 0 ? 0 : time - 2 * shortest + 1;
    }
}
