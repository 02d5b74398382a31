package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.InputException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the drawing of stacks that opens the input of {@link Day05}.
 *
 * <pre>
 *   [A]
 *   [B]     [C]      gives "AB", "", "C"
 *    1   2   3
 * </pre>
 */
final class CrateDrawing {
    private static final int MAX_STACKS = 100_000;
    private static final int STACK_WIDTH = "[A] ".length();

    private CrateDrawing() {}

    /** The crates of each stack, from the top down. */
    static List<String> read(Cursor cursor) {
        List<StringBuilder> stacks = new ArrayList<>();
        int cratesAbove = 0;
        for (int row = cursor.position();
                cursor.skipSpaces().peek() == '[';
                row = cursor.endLine().position()) {
            cratesAbove = readRow(cursor, row, cratesAbove, stacks);
        }
        readLabels(cursor, stacks);
        return stacks.stream().map(StringBuilder::toString).toList();
    }

    /** Reads the crates of the line that starts at {@code row}, and counts them. */
    private static int readRow(Cursor cursor, int row, int cratesAbove, List<StringBuilder> stacks) {
        int crates = 0;
        int supported = 0;
        do {
            int column = cursor.position() - row;
            if (column % STACK_WIDTH != 0) {
                throw cursor.error("a crate must start in column 1, 5, 9 and so on");
            }
            StringBuilder stack = stack(column / STACK_WIDTH, stacks);
            supported += stack.isEmpty() ? 0 : 1;
            stack.append((char) ('!' + cursor.expect('[').nextBetween('!', '~')));
            crates++;
        } while (!cursor.expect(']').skipSpaces().atLineEnd());
        if (supported < cratesAbove) {
            throw cursor.moveTo(row).error("this row leaves a crate above it with nothing to stand on");
        }
        return crates;
    }

    private static void readLabels(Cursor cursor, List<StringBuilder> stacks) {
        int index = 0;
        do {
            int place = cursor.position();
            if (!cursor.atDigit() || cursor.nextLong() != index + 1) {
                throw cursor.moveTo(place).expected((index == 0 ? "a crate or " : "") + "the label " + (index + 1));
            }
            stack(index++, stacks);
        } while (!cursor.skipSpaces().atLineEnd() || index < stacks.size());
    }

    /** The stack at this index, which is added, with any before it, if it is new. */
    private static StringBuilder stack(int index, List<StringBuilder> stacks) {
        if (index >= MAX_STACKS) {
            throw InputException.tooLarge("there may be at most " + MAX_STACKS + " stacks");
        }
        while (stacks.size() <= index) {
            stacks.add(new StringBuilder());
        }
        return stacks.get(index);
    }
}
