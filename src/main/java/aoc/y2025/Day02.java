package aoc.y2025;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Numbers;
import aoc.kit.math.Whole;
import java.util.ArrayList;
import java.util.List;

/**
 * Sums the IDs in some ranges that are one block of digits written twice, and then those written twice or more.
 *
 * <p>Among IDs of one length, those that repeat a block are the multiples of one number, so their sum is an arithmetic
 * series and no ID is looked at. O(ranges), however wide they are.
 *
 * <pre>
 *   472472 = 472 * 1001      474747 = 47 * 10101      444444 = 4 * 111111
 * </pre>
 *
 * <p>444444 repeats blocks of one, two and three digits, so part 2 counts each ID under its shortest block alone. Each
 * range is summed by itself, even if it overlaps another.
 */
@Title("Gift Shop")
public final class Day02 implements Solution<List<Day02.Ids>> {
    private static final long LARGEST_ID = Numbers.powerOfTen(18) - 1;

    /** A range of IDs that all have the same number of digits. */
    public record Ids(long first, long last, int digits) {
        Whole sumRepeating(int block) {
            long step = (Numbers.powerOfTen(digits) - 1) / (Numbers.powerOfTen(block) - 1);
            long least = Numbers.ceilDiv(first, step);
            long greatest = last / step;
            return Whole.of((least + greatest) * (greatest - least + 1) / 2).times(Whole.of(step));
        }

        /** The sum of the IDs whose shortest block divides this length and is less than it. */
        Whole sumWithBlockWithin(int length) {
            Whole sum = Whole.ZERO;
            for (int block = 1; block <= length / 2; block++) {
                if (length % block == 0) {
                    sum = sum.plus(sumRepeating(block)).minus(sumWithBlockWithin(block));
                }
            }
            return sum;
        }
    }

    @Override
    public List<Ids> parse(Input input) {
        List<Ids> ranges = new ArrayList<>();
        Cursor cursor = input.cursor();
        do {
            long first = cursor.skipWhitespace().nextLong(0, LARGEST_ID);
            long last = cursor.expect('-').nextLong(first, LARGEST_ID);
            for (int digits = Numbers.digitCount(first); digits <= Numbers.digitCount(last); digits++) {
                long least = Numbers.powerOfTen(digits - 1);
                ranges.add(new Ids(Math.max(first, least), Math.min(last, 10 * least - 1), digits));
            }
        } while (cursor.skip(','));
        cursor.endInput();
        return ranges;
    }

    @Override
    public Whole part1(List<Ids> ranges) {
        return ranges.stream()
                .filter(ids -> ids.digits % 2 == 0)
                .map(ids -> ids.sumRepeating(ids.digits / 2))
                .reduce(Whole.ZERO, Whole::plus);
    }

    @Override
    public Whole part2(List<Ids> ranges) {
        return ranges.stream().map(ids -> ids.sumWithBlockWithin(ids.digits)).reduce(Whole.ZERO, Whole::plus);
    }
}
