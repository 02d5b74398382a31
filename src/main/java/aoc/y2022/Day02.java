package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.function.IntBinaryOperator;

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
public final class Day02 implements Solution<int[][]> {
    /** How often each kind of round occurs, by its first column and then its second. */
    @Override
    public int[][] parse(Input input) {
        int[][] rounds = new int[3][3];
        Cursor cursor = input.cursor();
        do {
            int theirs = cursor.nextBetween('A', 'C');
            int advice = cursor.expect(' ').nextBetween('X', 'Z');
            rounds[theirs][advice]++;
        } while (cursor.endLine().hasNext());
        return rounds;
    }

    @Override
    public Long part1(int[][] rounds) {
        return total(rounds, (theirs, ours) -> score(ours, Math.floorMod(ours - theirs + 1, 3)));
    }

    @Override
    public Long part2(int[][] rounds) {
        return total(rounds, (theirs, outcome) -> score(Math.floorMod(theirs + outcome - 1, 3), outcome));
    }

    private static int score(int ours, int outcome) {
        return ours + 1 + 3 * outcome;
    }

    private static long total(int[][] rounds, IntBinaryOperator scoreOfRound) {
        long total = 0;
        for (int theirs = 0; theirs < 3; theirs++) {
            for (int advice = 0; advice < 3; advice++) {
                total += (long) rounds[theirs][advice] * scoreOfRound.applyAsInt(theirs, advice);
            }
        }
        return total;
    }
}
