package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Finds where a datastream first has 4, and then 14, different letters in a row.
 *
 * <p>We follow the longest run of different letters that ends at the current one. When a letter repeats one in the run,
 * the run starts again just after the earlier copy. That takes O(n) for a marker of any length.
 *
 * <pre>
 *   [q r s t u] s v      s comes again
 *    q r s [t u s] v
 * </pre>
 *
 * <p>The input is one line of letters.
 */
@Title("Tuning Trouble")
public final class Day06 implements Solution<String> {
    @Override
    public String parse(Input input) {
        Cursor cursor = input.cursor();
        do {
            char letter = cursor.peek();
            if ((letter < 'a' || letter > 'z') && (letter < 'A' || letter > 'Z')) {
                throw cursor.expected("a letter of the datastream");
            }
            cursor.next();
        } while (!cursor.atLineEnd());
        if (cursor.endLine().hasNext()) {
            throw cursor.error("the datastream must be a single line");
        }
        return input.text();
    }

    @Override
    public Integer part1(String stream) {
        return endOfMarker(stream, 4);
    }

    @Override
    public Integer part2(String stream) {
        return endOfMarker(stream, 14);
    }

    private static int endOfMarker(String stream, int length) {
        int[] afterLastCopy = new int['z' + 1];
        int start = 0;
        for (int end = 1; end <= stream.length(); end++) {
            char letter = stream.charAt(end - 1);
            start = Math.max(start, afterLastCopy[letter]);
            afterLastCopy[letter] = end;
            if (end - start == length) {
                return end;
            }
        }
        throw InputException.noAnswer("the datastream never has " + length + " different characters in a row");
    }
}
