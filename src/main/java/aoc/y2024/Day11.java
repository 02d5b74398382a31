package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.collect.LongList;
import aoc.kit.collect.LongMap;
import aoc.kit.math.Numbers;
import java.util.Arrays;

/**
 * Counts the stones in a row where each one changes or splits at every blink.
 *
 * <p>Order never matters, and only a few thousand engravings ever occur. So each engraving gets an index, what it turns
 * into is worked out once, and a blink just moves counts between indices. O(blinks * engravings).
 *
 * <pre>
 *   2024 x5  --&gt;  20 x5, 24 x5  --&gt;  2 x10, 0 x5, 4 x5
 * </pre>
 *
 * <p>The parameter {@code blinks} replaces the 25 of part 1 and the 75 of part 2.
 */
@Title("Plutonian Pebbles")
public final class Day11 implements Solution<Day11.Row> {
    private static final int FACTOR = 2024;
    /** No stone of twelve digits or fewer leads to one that overflows a long. */
    private static final long LARGEST_ENGRAVING = 999_999_999_999L;

    private static final int MOST_BLINKS = 1000;
    private static final int NONE = -1;

    /** The stones at first, and the blinks of each part. */
    public record Row(long[] stones, int fewBlinks, int manyBlinks) {}

    /** The engravings met so far, and by index the one or two that each becomes. */
    private static final class Engravings {
        private final LongMap indices = new LongMap();
        private final LongList numbers = new LongList();
        private final IntList left = new IntList();
        private final IntList right = new IntList();

        int indexOf(long number) {
            int index = (int) indices.getOrDefault(number, numbers.size());
            if (index == numbers.size()) {
                indices.put(number, index);
                numbers.add(number);
            }
            return index;
        }

        /** From the count of stones with each engraving, gives the counts one blink later. */
        long[] blink(long[] counts) {
            while (left.size() < counts.length) {
                learn(numbers.get(left.size()));
            }
            long[] next = new long[numbers.size()];
            for (int i = 0; i < counts.length; i++) {
                next[left.get(i)] = Math.addExact(next[left.get(i)], counts[i]);
                if (right.get(i) != NONE) {
                    next[right.get(i)] = Math.addExact(next[right.get(i)], counts[i]);
                }
            }
            return next;
        }

        private void learn(long number) {
            int digits = Numbers.digitCount(number);
            if (digits % 2 == 0) {
                long half = Numbers.powerOfTen(digits / 2);
                left.add(indexOf(number / half));
                right.add(indexOf(number % half));
            } else {
                left.add(indexOf(number == 0 ? 1 : number * FACTOR));
                right.add(NONE);
            }
        }
    }

    @Override
    public Row parse(Input input) {
        long[] stones = input.parseLine(line -> line.nextLongs(" ", 0, LARGEST_ENGRAVING));
        return new Row(stones, input.param("blinks", 25), input.param("blinks", 75));
    }

    @Override
    public Long part1(Row row) {
        return countAfter(row.fewBlinks, row.stones);
    }

    @Override
    public Long part2(Row row) {
        return countAfter(row.manyBlinks, row.stones);
    }

    private static long countAfter(int blinks, long[] stones) {
        if (blinks < 0 || blinks > MOST_BLINKS) {
            throw new InputException("the parameter blinks must be from 0 to " + MOST_BLINKS + ", not " + blinks);
        }
        Engravings engravings = new Engravings();
        int[] indices = Arrays.stream(stones).mapToInt(engravings::indexOf).toArray();
        long[] counts = new long[engravings.numbers.size()];
        for (int index : indices) {
            counts[index]++;
        }
        try {
            for (int i = 0; i < blinks; i++) {
                counts = engravings.blink(counts);
            }
            return Arrays.stream(counts).reduce(0, Math::addExact);
        } catch (ArithmeticException overflow) {
            throw InputException.tooLarge("the count of stones must fit in 64 bits");
        }
    }
}
