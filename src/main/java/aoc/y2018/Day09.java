package aoc.y2018;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Plays a game of marbles in a circle, in which every 23rd scores, and gives the highest score.
 *
 * <p>See the circle as a queue with the current marble at the back. A turn moves the front marble to the back and adds
 * the new one, so every round of 23 turns has the same shape. With a to v at the front, and new marbles from 1:
 *
 * <pre>
 *   a 1 b 2 ... r 18   s   19   t 20 u 21 v 22
 *   to the back      scored  back   to the front
 * </pre>
 *
 * <p>So a round adds 37 marbles to the back, and takes 22 from the front but returns 6. A marble's place in the queue
 * thus tells either its number or an earlier place that it had, and the circle is never built. Fewer than two such steps
 * are needed on average. O(marbles / 23).
 */
@Title("Marble Mania")
public final class Day09 implements Solution<Day09.Game> {
    private static final int ROUND = 23;
    private static final int ADDED = 37;
    private static final int RETURNED = 6;
    private static final int TAKEN = 22 - RETURNED;

    /** How far from the front of the queue a round finds the marble that it scores. */
    private static final int SCORED = 18;

    /** The number of players, and of the last marble. */
    public record Game(int players, int lastMarble) {}

    @Override
    public Game parse(Input input) {
        return input.parseLine(line -> {
            int players = line.nextInt(1, 100_000);
            int lastMarble = line.expect(" players; last marble is worth ").nextInt(0, 10_000_000);
            line.expect(" points");
            return new Game(players, lastMarble);
        });
    }

    @Override
    public Long part1(Game game) {
        return highScore(game.players, game.lastMarble);
    }

    @Override
    public Long part2(Game game) {
        return highScore(game.players, 100 * game.lastMarble);
    }

    private static long highScore(int players, int lastMarble) {
        long[] scores = new long[players];
        for (int round = 0; round < lastMarble / ROUND; round++) {
            int marble = ROUND * (round + 1);
            scores[marble % players] += marble + marbleAt(TAKEN * round + SCORED);
        }
        return Arrays.stream(scores).max().orElseThrow();
    }

    /** The marble that was added to the back of the queue after so many others. */
    private static int marbleAt(int index) {
        int place = index;
        while (place > 0) {
            int round = (place - 1) / ADDED;
            int added = (place - 1) % ADDED;
            int turn = added / 2;
            if (added % 2 == 1 || turn == SCORED) {
                return ROUND * round + turn + 1;
            } else if (turn >= RETURNED || round == 0) {
                place = TAKEN * round + turn;
            } else if (turn % 2 == 1) {
                return ROUND * (round - 1) + SCORED + 2 + turn / 2;
            } else {
                place = TAKEN * (round - 1) + SCORED + 1 + turn / 2;
            }
        }
        return 0;
    }
}
