package aoc.y2015;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.Numbering;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a string of digits aloud again and again, each run as its length and its digit, and finds how long it gets.
 *
 * <p>The string falls into pieces that never affect each other again, and the same few pieces keep turning up. So it
 * is enough to count each kind of piece, and to work out once what it becomes. O(steps x kinds of piece).
 *
 * <p>Two neighbours stay apart if no run ever spans them. The left one ends in the same digit for ever, so the right
 * one must never come to start with it. That is decided by following just its first few digits until they repeat.
 *
 * <pre>
 *   2 | 13  ->  12 | 1113  ->  1112 | 3113  ->  3112 | 132113      the right starts with 1 or 3, never 2
 * </pre>
 *
 * <p>Any digits will do as the seed. Parameter: {@code steps} (40, then 50).
 */
@Title("Elves Look, Elves Say")
public final class Day10 implements Solution<Day10.Game> {
    /** A step adds about 30%, so the length of any seed that fits in memory stays within a long. */
    private static final int MOST_STEPS = 70;

    /** How many digits of a piece's start are followed. Too few would miss cuts, but never make a wrong one. */
    private static final int LOOKAHEAD = 8;

    /** Follows the last digit of a piece. Without it, a string is a start whose last run may go on. */
    private static final char END = '.';

    /** The first string, and the steps of each part. */
    public record Game(String seed, int fewerSteps, int moreSteps) {}

    @Override
    public Game parse(Input input) {
        String seed = input.parseLine(line -> line.nextRun("0123456789"));
        return new Game(seed, input.param("steps", 40, 0, MOST_STEPS), input.param("steps", 50, 0, MOST_STEPS));
    }

    @Override
    public Long part1(Game game) {
        return lengthAfter(game.seed, game.fewerSteps);
    }

    @Override
    public Long part2(Game game) {
        return lengthAfter(game.seed, game.moreSteps);
    }

    private static long lengthAfter(String seed, int steps) {
        Numbering<String> pieces = new Numbering<>();
        pieces.add(seed);
        List<int[]> successors = new ArrayList<>();
        long[] counts = {1};
        for (int step = 0; step < steps; step++) {
            while (successors.size() < counts.length) {
                String said = sayFinishedRuns(pieces.get(successors.size()) + END);
                successors.add(split(said).stream().mapToInt(pieces::add).toArray());
            }
            long[] next = new long[pieces.size()];
            for (int piece = 0; piece < counts.length; piece++) {
                for (int successor : successors.get(piece)) {
                    next[successor] += counts[piece];
                }
            }
            counts = next;
        }
        long length = 0;
        for (int piece = 0; piece < counts.length; piece++) {
            length += counts[piece] * pieces.get(piece).length();
        }
        return length;
    }

    /** Reads out each run that is known to be over, and keeps the end mark if there is one. */
    private static String sayFinishedRuns(String digits) {
        StringBuilder said = new StringBuilder();
        int start = 0;
        for (int i = 1; i < digits.length(); i++) {
            if (digits.charAt(i) != digits.charAt(start)) {
                said.append(i - start).append(digits.charAt(start));
                start = i;
            }
        }
        return (digits.charAt(start) == END ? said.append(END) : said).toString();
    }

    /** The independent pieces of a string that has its end mark. */
    private static List<String> split(String digits) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int cut = 1; cut < digits.length(); cut++) {
            if (digits.charAt(cut) == END || neverStartsWith(lookahead(digits, cut), digits.charAt(cut - 1))) {
                pieces.add(digits.substring(start, cut));
                start = cut;
            }
        }
        return pieces;
    }

    /** Whether this start proves that neither the string nor any later form of it begins with the digit. */
    private static boolean neverStartsWith(String start, char digit) {
        List<String> seen = new ArrayList<>();
        for (String known = start; !seen.contains(known); known = lookahead(sayFinishedRuns(known), 0)) {
            if (known.isEmpty() || known.charAt(0) == digit) {
                return false;
            }
            seen.add(known);
        }
        return true;
    }

    private static String lookahead(String digits, int from) {
        return digits.substring(from, Math.min(digits.length(), from + LOOKAHEAD));
    }
}
