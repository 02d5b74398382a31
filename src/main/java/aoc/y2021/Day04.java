package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Scores the bingo board that wins first, and the one that wins last.
 *
 * <p>No game is played. Put in place of each number the turn on which it is drawn: a row or column is complete on
 * the latest of its turns, and the board wins on the earliest of those. O(draws + cells).
 *
 * <pre>
 *   4  9  2      9
 *   7  1  5      7
 *   8  3  6      8
 *
 *   8  9  6      wins on turn 6
 * </pre>
 *
 * <p>Boards are squares of any size. One that never wins is left out, and a tie between different scores is refused.
 */
@Title("Giant Squid")
public final class Day04 implements Solution<Day04.Bingo> {
    /** The numbers in the order drawn, and the rows of each board. */
    public record Bingo(int[] draws, List<int[][]> boards) {}

    private record Win(int turn, long score) {}

    private static final int LARGEST_NUMBER = 9999;
    private static final int NEVER = Integer.MAX_VALUE;

    @Override
    public Bingo parse(Input input) {
        List<Input> blocks = input.blocks();
        if (blocks.size() < 2) {
            throw input.errorAt(0, "expected the drawn numbers, a blank line and the boards");
        }
        int[] draws = blocks.get(0).parseLine(line -> line.nextInts(",", 0, LARGEST_NUMBER));
        return new Bingo(draws, blocks.stream().skip(1).map(Day04::board).toList());
    }

    private static int[][] board(Input block) {
        List<int[]> rows = block.parseLines(line -> line.skipSpaces().nextInts(" ", 0, LARGEST_NUMBER));
        for (int y = 0; y < rows.size(); y++) {
            if (rows.get(y).length != rows.size()) {
                throw block.errorAt(y, 0, "expected as many numbers as the board has rows, which is " + rows.size());
            }
        }
        return rows.toArray(int[][]::new);
    }

    @Override
    public Long part1(Bingo bingo) {
        List<Win> wins = winsInOrder(bingo);
        return untiedScore(wins.get(0), wins);
    }

    @Override
    public Long part2(Bingo bingo) {
        List<Win> wins = winsInOrder(bingo);
        return untiedScore(wins.get(wins.size() - 1), wins);
    }

    private static long untiedScore(Win win, List<Win> wins) {
        if (wins.stream().anyMatch(other -> other.turn == win.turn && other.score != win.score)) {
            throw InputException.noAnswer("boards with different scores win together on draw " + (win.turn + 1));
        }
        return win.score;
    }

    private static List<Win> winsInOrder(Bingo bingo) {
        int[] turnOf = new int[LARGEST_NUMBER + 1];
        Arrays.fill(turnOf, NEVER);
        for (int turn = bingo.draws.length - 1; turn >= 0; turn--) {
            turnOf[bingo.draws[turn]] = turn;
        }
        List<Win> wins = new ArrayList<>();
        for (int[][] board : bingo.boards) {
            int turn = winningTurn(board, turnOf);
            if (turn != NEVER) {
                wins.add(new Win(turn, unmarkedSum(board, turnOf, turn) * bingo.draws[turn]));
            }
        }
        if (wins.isEmpty()) {
            throw InputException.noAnswer("no board wins");
        }
        wins.sort(Comparator.comparingInt(Win::turn));
        return wins;
    }

    private static int winningTurn(int[][] board, int[] turnOf) {
        int earliest = NEVER;
        for (int line = 0; line < board.length; line++) {
            int row = 0;
            int column = 0;
            for (int i = 0; i < board.length; i++) {
                row = Math.max(row, turnOf[board[line][i]]);
                column = Math.max(column, turnOf[board[i][line]]);
            }
            earliest = Math.min(earliest, Math.min(row, column));
        }
        return earliest;
    }

    private static long unmarkedSum(int[][] board, int[] turnOf, int turn) {
        long sum = 0;
        for (int[] row : board) {
            for (int number : row) {
                sum += turnOf[number] > turn ? number : 0;
            }
        }
        return sum;
    }
}
