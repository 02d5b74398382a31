package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Scores a guide to rock, paper, scissors, whose second column is first our shape and then the outcome.
 *
 * <p>Number the shapes 0, 1, 2 and each beats the one before it, round the circle. Number loss, draw and win 0, 1, 2
 * as well, and one equation serves both parts:
 *
 * <pre>
 *   outcome = ours - theirs + 1  (mod 3)
 * </pre>
 *
 * <p>Only nine different rounds exist, so we count each kind, in O(n), and score it once.
 */
@Title("Rock Paper Scissors")
public final class Day02 implements Solution<int[]> {
    /** How often each kind of round occurs, at {@code 3 * first column + second column}. */
    @Override
    public int[] parse(Input input) {
        int[] rounds = new int[9];
        Cursor cursor = input.cursor();
        do {
            rounds[readRound(cursor)]++;
        } while (cursor.hasNext());
        return rounds;
    }

    private static int readRound(Cursor cursor) {
        int theirs = cursor.nextBetween('A', 'C');
        int advice = cursor.expect(' ').nextBetween('X', 'Z');
        cursor.endLine();
        return 3 * theirs + advice;
    }

    @Override
    public Long part1(int[] rounds) {
        long total = 0;
        for (int theirs = 0; theirs < 3; theirs++) {
            for (int ours = 0; ours < 3; ours++) {
                total += rounds[3 * theirs + ours] * score(ours, Math.floorMod(ours - theirs + 1, 3));
            }
        }
        return total;
    }

    @Override
    public Long part2(int[] rounds) {
        long total = 0;
        for (int theirs = 0; theirs < 3; theirs++) {
            for (int outcome = 0; outcome < 3; outcome++) {
                total += rounds[3 * theirs + outcome] * score(Math.floorMod(theirs + outcome - 1, 3), outcome);
            }
        }
        return total;
    }

    private static long score(int ours, int outcome) {
        return ours + 1 + 3L * outcome;
    }
}
