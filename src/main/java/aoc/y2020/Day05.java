package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.BitSet;
import java.util.List;

/**
 * Reads seat ids off boarding passes, to find the highest and the one free seat between two taken ones.
 *
 * <p>Halving a range again and again spells a number in binary, and row * 8 + column only joins the two numbers' bits.
 * So a pass is its seat id. O(passes).
 *
 * <pre>
 *   F F B F B B F  R L R
 *   0 0 1 0 1 1 0  1 0 1      row 22, column 5, id 181
 * </pre>
 */
@Title("Binary Boarding")
public final class Day05 implements Solution<BitSet> {
    private static final int ROW_LETTERS = 7;
    private static final int COLUMN_LETTERS = 3;

    @Override
    public BitSet parse(Input input) {
        BitSet taken = new BitSet();
        input.forEachLine(pass -> taken.set(seatId(pass)));
        return taken;
    }

    private static int seatId(Cursor pass) {
        int id = 0;
        for (int i = 0; i < ROW_LETTERS + COLUMN_LETTERS; i++) {
            id = 2 * id + pass.nextOf(i < ROW_LETTERS ? "FB" : "LR");
        }
        return id;
    }

    @Override
    public Integer part1(BitSet taken) {
        return taken.length() - 1;
    }

    @Override
    public Integer part2(BitSet taken) {
        List<Integer> free = taken.stream()
                .filter(id -> !taken.get(id + 1) && taken.get(id + 2))
                .mapToObj(id -> id + 1)
                .toList();
        return OnlyAnswer.among(free, "free seat between two taken ones");
    }
}
