package aoc.y2024;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;

/**
 * Counts the pairs of a lock and a key that fit together.
 *
 * <p>They fit if no place is filled in both, so each schematic is kept as a bit for each place, and one AND tries a
 * pair. O(locks * keys).
 */
@Title("Code Chronicle")
public final class Day25 implements Solution<Day25.Schematics> {
    private static final int COLUMNS = 5;
    private static final int INNER_ROWS = 5;
    private static final int FULL_ROW = (1 << COLUMNS) - 1;

    /** The filled places of each lock and key, in the rows between its top and its bottom. */
    public record Schematics(int[] locks, int[] keys) {}

    @Override
    public Schematics parse(Input input) {
        IntList locks = new IntList();
        IntList keys = new IntList();
        Cursor cursor = input.cursor();
        do {
            boolean isLock = cursor.nextChoice("#####", ".....") == 0;
            int above = isLock ? FULL_ROW : 0;
            int filled = 0;
            for (int y = 0; y < INNER_ROWS; y++) {
                int row = nextRow(cursor.endLine());
                if ((isLock ? row & ~above : above & ~row) != 0) {
                    throw cursor.moveTo(cursor.position() - COLUMNS).error("a column has a gap");
                }
                filled = filled << COLUMNS | row;
                above = row;
            }
            cursor.endLine().expect(isLock ? "....." : "#####").endLine();
            (isLock ? locks : keys).add(filled);
        } while (cursor.hasNext() && cursor.endLine().hasNext());
        return new Schematics(locks.toArray(), keys.toArray());
    }

    private static int nextRow(Cursor cursor) {
        int row = 0;
        for (int x = 0; x < COLUMNS; x++) {
            row = row << 1 | cursor.nextOf(".#");
        }
        return row;
    }

    @Override
    public Long part1(Schematics schematics) {
        long fits = 0;
        for (int lock : schematics.locks) {
            for (int key : schematics.keys) {
                fits += (lock & key) == 0 ? 1 : 0;
            }
        }
        return fits;
    }
}
