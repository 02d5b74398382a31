package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;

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
public final class Day25 implements Solution<String> {
    private static final String DIGITS = "=-012";
    private static final int MOST_DIGITS = 16_000_000;

    /** The numbers, one on each line. */
    @Override
    public String parse(Input input) {
        Cursor cursor = input.cursor();
        do {
            int start = cursor.position();
            do {
                cursor.nextOf(DIGITS);
            } while (!cursor.atLineEnd());
            if (cursor.position() - start > MOST_DIGITS) {
                throw InputException.tooLarge("a number may have " + MOST_DIGITS + " digits");
            }
        } while (cursor.endLine().hasNext());
        return input.text();
    }

    @Override
    public String part1(String numbers) {
        IntList totals = totalOfEachPlace(numbers);
        StringBuilder sum = new StringBuilder();
        int carry = 0;
        for (int place = 0; place < totals.size() || carry != 0; place++) {
            int total = carry + (place < totals.size() ? totals.get(place) : 0);
            sum.append(DIGITS.charAt(Math.floorMod(total + 2, 5)));
            carry = Math.floorDiv(total + 2, 5);
        }
        while (sum.length() > 1 && sum.charAt(sum.length() - 1) == '0') {
            sum.setLength(sum.length() - 1);
        }
        return sum.reverse().toString();
    }

    /** The ones come first, so the text is read backwards. */
    private static IntList totalOfEachPlace(String numbers) {
        IntList totals = new IntList();
        int place = 0;
        for (int i = numbers.length() - 1; i >= 0; i--) {
            if (numbers.charAt(i) == '\n') {
                place = 0;
                continue;
            }
            if (place == totals.size()) {
                totals.add(0);
            }
            totals.set(place, totals.get(place) + DIGITS.indexOf(numbers.charAt(i)) - 2);
            place++;
        }
        return totals;
    }
}
