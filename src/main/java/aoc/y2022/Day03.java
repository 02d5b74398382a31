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

    @Override
    public Rucksacks parse(Input input) {
        byte[] items = input.bytes();
        if (items.length == 0) {
            throw input.cursor().expected("a rucksack");
        }
        Rucksacks rucksacks = new Rucksacks(input);
        for (int start = 0; start < items.length; ) {
            start = readRucksack(items, start, rucksacks);
        }
        return rucksacks;
    }

    /** Gives the start of the next line. */
    private static int readRucksack(byte[] items, int start, Rucksacks rucksacks) {
        // An index into the text is one into the bytes up to the first non-letter, which is an error.
        int newline = rucksacks.input.text().indexOf('\n', start);
        int end = newline < 0 ? items.length - 1 : newline;
        int half = (end - start) / 2;
        long first = 0;
        long second = 0;
        for (int i = start; i < start + half; i++) {
            first |= typeOf(items[i]);
            second |= typeOf(items[i + half]);
        }
        if (((first | second) & NOT_AN_ITEM) != 0 || half == 0 || start + 2 * half != end) {
            throw faultIn(rucksacks.input, start, end);
        }
        rucksacks.add(first, second);
        return end + 1;
    }

    private static long typeOf(byte item) {
        return SET_OF_BYTE[item & 0xFF];
    }

    private static InputException faultIn(Input input, int start, int end) {
        byte[] items = input.bytes();
        int at = start;
        while (typeOf(items[at]) != NOT_AN_ITEM) {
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

    /** For each rucksack, the item types in both compartments and those in either. The input is kept for errors. */
    public static final class Rucksacks {
        private final Input input;
        private long[] inBoth = new long[512];
        private long[] inEither = new long[512];
        private int count;

        private Rucksacks(Input input) {
            this.input = input;
        }

        private void add(long first, long second) {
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
    }
}
