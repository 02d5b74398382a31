package aoc.y2017;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Sums the depths of the nested groups in a stream, and counts the characters of garbage between them.
 *
 * <p>Only the depth matters, not what a group holds, so one pass with a counter reads it all. The stream is one group
 * or one piece of garbage. O(characters).
 */
@Title("Stream Processing")
public final class Day09 implements Solution<Day09.Tally> {
    /** The sum of the groups' depths, and the characters of garbage that are not cancelled. */
    public record Tally(long score, int garbage) {}

    @Override
    public Tally parse(Input input) {
        return input.parseLine(Day09::readStream);
    }

    private static Tally readStream(Cursor stream) {
        long score = 0;
        int garbage = 0;
        int depth = 0;
        do {
            if (stream.skip('{')) {
                depth++;
                score += depth;
            } else if (stream.skip('<')) {
                garbage += readGarbage(stream);
            } else if (depth == 0) {
                throw stream.expected("'{' or '<'");
            } else if (stream.skip('}')) {
                depth--;
            } else if (!stream.skip(',')) {
                throw stream.expected("one of '{}<,'");
            }
        } while (depth > 0);
        return new Tally(score, garbage);
    }

    private static int readGarbage(Cursor stream) {
        int count = 0;
        while (!stream.skip('>')) {
            if (!stream.skip('!')) {
                count++;
            }
            if (stream.atLineEnd()) {
                throw stream.expected("'>' to end the garbage");
            }
            stream.next();
        }
        return count;
    }

    @Override
    public Long part1(Tally tally) {
        return tally.score;
    }

    @Override
    public Integer part2(Tally tally) {
        return tally.garbage;
    }
}
