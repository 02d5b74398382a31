package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Finds the one item type that is in both halves of each rucksack, and then the one that each three rucksacks share.
 *
 * <p>A set of item types is a {@code long} with a bit at each priority, 1 to 52. What sets share is then their AND,
 * and its priority the number of zeros below the one bit left. That takes O(n), for up to four million rucksacks.
 *
 * <pre>
 *            dcba
 *   "abb"    0011
 *   "dbc"    1110
 *   both     0010   b, priority 2
 * </pre>
 */
@Title("Rucksack Reorganization")
public final class Day03 implements Solution<Day03.Rucksacks> {
    private static final int GROUP = 3;
    private static final int MAX_RUCKSACKS = 4_000_000;
    private static final long NOT_AN_ITEM = 1;
    private static final long[] SET_OF_BYTE = new long[256];

    static {
        Arrays.fill(SET_OF_BYTE, NOT_AN_ITEM);
        for (int letter = 0; letter < 26; letter++) {
            SET_OF_BYTE['a' + letter] = 1L << (letter + 1);
            SET_OF_BYTE['A' + letter] = 1L << (letter + 27);
        }
    }

    /** For each rucksack, the item types in both compartments and those in either. The input is kept for errors. */
    public record Rucksacks(long[] inBoth, long[] inEither, int count, Input input) {}

    @Override
    public Rucksacks parse(Input input) {
        byte[] items = input.bytes();
        if (items.length == 0) {
            throw input.cursor().expected("a rucksack");
        }
        long[] inBoth = new long[512];
        long[] inEither = new long[512];
        int count = 0;
        for (int start = 0, end; start < items.length; start = end + 1) {
            // An index into the text is one into the bytes up to the first non-letter, which is an error.
            end = input.text().indexOf('\n', start);
            end = end < 0 ? items.length - 1 : end;
            long first = typesIn(items, start, (start + end) / 2);
            long second = typesIn(items, (start + end) / 2, end);
            if (((first | second) & NOT_AN_ITEM) != 0 || start == end || (end - start) % 2 != 0) {
                throw faultIn(input, start, end);
            }
            if (count == MAX_RUCKSACKS) {
                throw InputException.tooLarge("there may be at most " + MAX_RUCKSACKS + " rucksacks");
            }
            if (count == inBoth.length) {
                inBoth = Arrays.copyOf(inBoth, 2 * count);
                inEither = Arrays.copyOf(inEither, 2 * count);
            }
            inBoth[count] = first & second;
            inEither[count++] = first | second;
        }
        return new Rucksacks(inBoth, inEither, count, input);
    }

    private static long typesIn(byte[] items, int from, int to) {
        long types = 0;
        for (int i = from; i < to; i++) {
            types |= SET_OF_BYTE[items[i] & 0xFF];
        }
        return types;
    }

    private static InputException faultIn(Input input, int start, int end) {
        byte[] items = input.bytes();
        int at = start;
        while (typesIn(items, at, at + 1) != NOT_AN_ITEM) {
            at++;
        }
        return at < end || start == end
                ? input.cursor().moveTo(at).expected("a letter")
                : input.errorAt(end, "a rucksack needs an even number of items, and this has " + (end - start));
    }

    @Override
    public Long part1(Rucksacks rucksacks) {
        long total = 0;
        for (int row = 0; row < rucksacks.count; row++) {
            total += priority(rucksacks.inBoth[row], rucksacks.input, row, "this rucksack's compartments");
        }
        return total;
    }

    @Override
    public Long part2(Rucksacks rucksacks) {
        if (rucksacks.count % GROUP != 0) {
            throw InputException.noAnswer("groups of three cannot be made of " + rucksacks.count + " rucksacks");
        }
        long[] types = rucksacks.inEither;
        long total = 0;
        for (int row = 0; row < rucksacks.count; row += GROUP) {
            long badge = types[row] & types[row + 1] & types[row + 2];
            total += priority(badge, rucksacks.input, row, "this rucksack and the next two");
        }
        return total;
    }

    private static int priority(long shared, Input input, int row, String sharers) {
        if (Long.bitCount(shared) != 1) {
            throw input.errorAt(row, 0, sharers + " must share one item type, and share " + Long.bitCount(shared));
        }
        return Long.numberOfTrailingZeros(shared);
    }
}
