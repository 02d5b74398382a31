package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Adds up fuel requirements written in SNAFU: base five, with the digits {@code = - 0 1 2} worth -2 to 2.
 *
 * <p>The numbers are added as on paper and never converted. Each place is totalled on its own; then, from the right,
 * a place keeps the one digit that differs from its total by a multiple of five, and carries the rest.
 *
 * <pre>
 *       2  2
 *   +   2  1
 *       4  3      totals
 *    1  0  =      3 is 5 - 2, and then 4 + 1 is 5 + 0
 * </pre>
 *
 * <p>SNAFU needs no sign, so negative sums take no extra care. Time is O(n), for numbers of up to 16 million digits.
 */
@Title("Full of Hot Air")
public final class Day25 implements Solution<int[]> {
    private static final String DIGITS = "=-012";
    private static final int MOST_DIGITS = 16_000_000;

    /** By character: one more than its index among the digits, or 0 if it is none. */
    private static final byte[] RANK = new byte[256];

    static {
        for (int i = 0; i < DIGITS.length(); i++) {
            RANK[DIGITS.charAt(i)] = (byte) (i + 1);
        }
    }

    /** The total of each place, the ones first. */
    @Override
    public int[] parse(Input input) {
        byte[] text = input.bytes();
        int[] totals = new int[32];
        Cursor cursor = input.cursor();
        do {
            int start = cursor.position();
            int end = start;
            while (end < text.length && RANK[text[end] & 0xFF] != 0) {
                end++;
            }
            if (!cursor.moveTo(end).atLineEnd() || end == start) {
                throw cursor.expected("one of '" + DIGITS + "'");
            }
            if (end - start > totals.length) {
                totals = widened(totals, end - start);
            }
            for (int place = 0; place < end - start; place++) {
                totals[place] += RANK[text[end - 1 - place]] - 3;
            }
        } while (cursor.endLine().hasNext());
        return totals;
    }

    private static int[] widened(int[] totals, int places) {
        if (places > MOST_DIGITS) {
            throw InputException.tooLarge("a number may have " + MOST_DIGITS + " digits");
        }
        return Arrays.copyOf(totals, places);
    }

    @Override
    public String part1(int[] totals) {
        StringBuilder sum = new StringBuilder();
        int significant = 1;
        long carry = 0;
        for (int place = 0; place < totals.length || carry != 0; place++) {
            long total = carry + (place < totals.length ? totals[place] : 0);
            char digit = DIGITS.charAt(Math.floorMod(total + 2, 5));
            carry = Math.floorDiv(total + 2, 5);
            sum.append(digit);
            significant = digit == '0' ? significant : place + 1;
        }
        sum.setLength(significant);
        return sum.reverse().toString();
    }
}
