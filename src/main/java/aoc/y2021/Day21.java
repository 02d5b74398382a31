package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Plays a race round a ring of ten spaces: once with a die that counts, then in every universe of a three-sided die.
 *
 * <p>The players never affect each other, so each is followed alone: in how many universes does this player reach 21
 * on turn t, and in how many are they still short of it? A player wins on a turn in the universes where they finish,
 * times those where the other has not yet. O(turns × spaces × scores).
 */
@Title("Dirac Dice")
public final class Day21 implements Solution<Day21.Starts> {
    private static final int SPACES = 10;
    private static final int PRACTICE_SIDES = 100;
    private static final int PRACTICE_GOAL = 1000;
    private static final int DIRAC_GOAL = 21;

    /** In how many ways three rolls of the Dirac die give each total. */
    private static final int[] WAYS_TO_ROLL = {0, 0, 0, 1, 3, 6, 7, 6, 3, 1};

    /** The spaces where the two players start. */
    public record Starts(int first, int second) {}

    /** For each turn of one player, the universes where they reach the goal on it, and where they are short after it. */
    private record Universes(long[] finishing, long[] playing) {}

    @Override
    public Starts parse(Input input) {
        Cursor text = input.cursor();
        int first = text.expect("Player 1 starting position: ").nextInt(1, SPACES);
        int second = text.endLine().expect("Player 2 starting position: ").nextInt(1, SPACES);
        text.endInput();
        return new Starts(first, second);
    }

    @Override
    public Integer part1(Starts starts) {
        int[] spaces = {starts.first, starts.second};
        int[] scores = new int[2];
        int rolls = 0;
        for (int player = 0; ; player = 1 - player) {
            for (int i = 0; i < 3; i++) {
                spaces[player] = advance(spaces[player], rolls++ % PRACTICE_SIDES + 1);
            }
            scores[player] += spaces[player];
            if (scores[player] >= PRACTICE_GOAL) {
                return scores[1 - player] * rolls;
            }
        }
    }

    @Override
    public Long part2(Starts starts) {
        Universes first = playAlone(starts.first);
        Universes second = playAlone(starts.second);
        long firstWins = 0;
        long secondWins = 0;
        for (int turn = 1; turn <= DIRAC_GOAL; turn++) {
            firstWins += first.finishing[turn] * second.playing[turn - 1];
            secondWins += second.finishing[turn] * first.playing[turn];
        }
        return Math.max(firstWins, secondWins);
    }

    private static Universes playAlone(int start) {
        // Each turn scores at least 1, so there are no more turns than points.
        Universes universes = new Universes(new long[DIRAC_GOAL + 1], new long[DIRAC_GOAL + 1]);
        long[][] bySpaceAndScore = new long[SPACES + 1][DIRAC_GOAL];
        bySpaceAndScore[start][0] = 1;
        universes.playing[0] = 1;
        for (int turn = 1; universes.playing[turn - 1] > 0; turn++) {
            long[][] next = new long[SPACES + 1][DIRAC_GOAL];
            for (int space = 1; space <= SPACES; space++) {
                for (int roll = 3; roll < WAYS_TO_ROLL.length; roll++) {
                    int to = advance(space, roll);
                    for (int score = 0; score < DIRAC_GOAL; score++) {
                        long count = bySpaceAndScore[space][score] * WAYS_TO_ROLL[roll];
                        if (score + to >= DIRAC_GOAL) {
                            universes.finishing[turn] += count;
                        } else {
                            universes.playing[turn] += count;
                            next[to][score + to] += count;
                        }
                    }
                }
            }
            bySpaceAndScore = next;
        }
        return universes;
    }

    private static int advance(int space, int steps) {
        return (space + steps - 1) % SPACES + 1;
    }
}
