package aoc.y2020;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Plays a memory game where each number is how many turns ago the last one was spoken before, or 0 if it was new.
 *
 * <p>A table holds the last turn of every number, so a turn is O(1). But the table of part 2 takes 120 MB, and each
 * read tells where the next is, so the time goes in waiting for memory. Small numbers come up so often that their part
 * of the table stays in the cache. A large number is often new, and a set of bits, a 32nd of the table's size, says so
 * much sooner than the table could. Its turn must still be written, but nothing waits for a write.
 *
 * <p>A new number is always followed by 0, whose last turn is kept in a variable. What follows then depends on no slow
 * read, so the processor, guessing that a number is new, can play on while it still waits for the bit.
 *
 * <p>Params: {@code turns} for part 1 and {@code longTurns} for part 2.
 */
@Title("Rambunctious Recitation")
public final class Day15 implements Solution<Day15.Game> {
    private static final int MOST_TURNS = 50_000_000;
    private static final int NEVER = 0;

    /** The table up to here takes 256 KB, which fits a core's own cache. */
    private static final int SMALL = 1 << 16;

    /** The starting numbers, and the lengths of the two games. */
    public record Game(int[] start, int turns, int longTurns) {}

    /** Each number's last turn, and a bit for each large one. A BitSet would keep checking whether it must grow. */
    private record Memory(int[] lastTurn, long[] spoken) {
        Memory(int numbers) {
            this(new int[numbers], new long[numbers / Long.SIZE + 1]);
        }

        /** Notes a number, and gives the turn when it was spoken before, or NEVER. Turns count from 1. */
        int speak(int number, int turn) {
            if (number >= SMALL && (spoken[number >> 6] & 1L << number) == 0) {
                spoken[number >> 6] |= 1L << number;
                lastTurn[number] = turn;
                return NEVER;
            }
            int before = lastTurn[number];
            lastTurn[number] = turn;
            return before;
        }
    }

    @Override
    public Game parse(Input input) {
        int[] start = input.parseLine(line -> line.nextInts(",", 0, SMALL));
        if (start.length < 2) {
            throw input.errorAt(0, "expected two or more starting numbers, with commas between them");
        }
        return new Game(
                start, input.param("turns", 2020, 1, MOST_TURNS), input.param("longTurns", 30_000_000, 1, MOST_TURNS));
    }

    @Override
    public Integer part1(Game game) {
        return spokenOn(game.turns, game.start);
    }

    @Override
    public Integer part2(Game game) {
        return spokenOn(game.longTurns, game.start);
    }

    private static int spokenOn(int finalTurn, int[] start) {
        if (finalTurn <= start.length) {
            return start[finalTurn - 1];
        }
        Memory memory = new Memory(Math.max(finalTurn, SMALL + 1));
        int before = NEVER;
        for (int turn = 1; turn <= start.length; turn++) {
            before = memory.speak(start[turn - 1], turn);
        }
        int lastZero = memory.lastTurn[0];
        int number = 0;
        for (int turn = start.length + 1; turn <= finalTurn; turn++) {
            if (before == NEVER) {
                number = 0;
                before = lastZero;
                lastZero = turn;
            } else {
                number = turn - 1 - before;
                before = memory.speak(number, turn);
            }
        }
        return number;
    }
}
