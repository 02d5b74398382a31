package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Finds where a datastream first has 4, and then 14, different characters in a row.
 *
 * <p>We read each window from its right end. At the first repeat, every window that holds both copies is ruled out,
 * so the next to try starts just past the left copy. Most characters are never looked at.
 *
 * <pre>
 *   [q r s t u v u w] x y z      reading leftward: w, u, v, u again
 *    q r s t u[v u w  x y z ...
 * </pre>
 *
 * <p>That takes O(n x window) at worst, and nearer O(n / window) where repeats are common. The stream is one line of
 * letters.
 */
@Title("Tuning Trouble")
public final class Day06 implements Solution<String> {
    private static final int ASCII = 128;

    @Override
    public String parse(Input input) {
        String stream = input.text();
        if (stream.isEmpty()) {
            throw input.cursor().expected("a datastream");
        }
        for (int i = 0; i < stream.length(); i++) {
            // Setting this bit makes a capital small, and makes nothing else a letter.
            if ((char) ((stream.charAt(i) | 0x20) - 'a') >= 26) {
                throw stream.charAt(i) == '\n'
                        ? input.errorAt(1, 0, "the datastream must be a single line")
                        : input.cursor().moveTo(i).expected("a letter of the datastream");
            }
        }
        return stream;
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
        // A window is known by its end, so nothing needs clearing between windows.
        int[] seenInWindow = new int[ASCII];
        for (int end = length; end <= stream.length(); ) {
            int repeat = lastRepeat(stream, end - length, end, seenInWindow);
            if (repeat < 0) {
                return end;
            }
            end = repeat + 1 + length;
        }
        throw InputException.noAnswer("the datastream never has " + length + " different characters in a row");
    }

    /** The last index in the window whose character comes again in it, or -1. */
    private static int lastRepeat(String stream, int start, int end, int[] seenInWindow) {
        for (int i = end - 1; i >= start; i--) {
            char character = stream.charAt(i);
            if (seenInWindow[character] == end) {
                return i;
            }
            seenInWindow[character] = end;
        }
        return -1;
    }
}
