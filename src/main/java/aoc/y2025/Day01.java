package aoc.y2025;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;

/**
 * Turns a dial of 100 marks left and right, and counts how often it stops at 0 and how often it touches 0.
 *
 * <p>A turn to the right touches 0 once for each full hundred in its start plus its clicks. A turn to the left is a
 * turn to the right on the mirrored dial, where 0 stays in place and 30 becomes 70. O(turns).
 */
@Title("Secret Entrance")
public final class Day01 implements Solution<IntList> {
    private static final int MARKS = 100;
    private static final int START = 50;
    private static final int MOST_CLICKS = 1_000_000_000;

    /** The clicks of each turn, negative to the left. */
    @Override
    public IntList parse(Input input) {
        IntList turns = new IntList();
        input.forEachLine(line -> {
            int sign = line.nextOf("LR") == 0 ? -1 : 1;
            turns.add(sign * line.nextInt(0, MOST_CLICKS));
        });
        return turns;
    }

    @Override
    public Integer part1(IntList turns) {
        int stops = 0;
        int dial = START;
        for (int turn : turns.toArray()) {
            dial = Math.floorMod(dial + turn, MARKS);
            stops += dial == 0 ? 1 : 0;
        }
        return stops;
    }

    @Override
    public Long part2(IntList turns) {
        long touches = 0;
        int dial = START;
        for (int turn : turns.toArray()) {
            int pastZero = turn < 0 ? (MARKS - dial) % MARKS : dial;
            touches += (pastZero + Math.abs(turn)) / MARKS;
            dial = Math.floorMod(dial + turn, MARKS);
        }
        return touches;
    }
}
