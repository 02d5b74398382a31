package aoc.y2025;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.math.Numbers;
import aoc.kit.math.Whole;
import java.util.ArrayList;
import java.util.List;

/**
 * Totals a worksheet of sums and products that stand side by side, reading numbers along rows and then down columns.
 *
 * <p>Each operator marks the left edge of a problem, which ends at the blank column before the next one. Both parts
 * read the same cells, and differ only in the direction of the walk. O(cells).
 *
 * <pre>
 *   41   7
 *    5 302      by rows 41 * 5 and 7 + 302; by columns 4 * 15 and 3 + 0 + 72
 *   *  +
 * </pre>
 */
@Title("Trash Compactor")
public final class Day06 implements Solution<Day06.Worksheet> {
    private static final long TOO_LONG = Numbers.powerOfTen(17);

    /** The columns from left to right, both included, and whether their numbers are multiplied or added. */
    public record Problem(int left, int right, boolean isProduct) {}

    /** The rows of digits and spaces, with the operators' row under them. */
    public record Worksheet(Grid cells, List<Problem> problems) {
        int rows() {
            return cells.height() - 1;
        }
    }

    @Override
    public Worksheet parse(Input input) {
        Grid cells = Grid.parse(input);
        int rows = cells.height() - 1;
        Cursor cursor = input.cursor();
        for (int y = 0; y < Math.max(1, rows); y++) {
            cursor.nextRun("0123456789 ");
            cursor.endLine();
        }
        List<Problem> problems = new ArrayList<>();
        int start = cursor.position();
        do {
            int left = cursor.position() - start;
            boolean isProduct = cursor.nextOf("+*") == 1;
            int right = cursor.skipSpaces().atLineEnd() ? cells.width() - 1 : cursor.position() - start - 2;
            for (int y = 0; y <= rows; y++) {
                if (cells.getOrDefault(right + 1, y, ' ') != ' ') {
                    throw input.errorAt(y, right + 1, "expected a blank column before the next operator");
                }
            }
            problems.add(new Problem(left, right, isProduct));
        } while (!cursor.atLineEnd());
        return new Worksheet(cells, problems);
    }

    @Override
    public Whole part1(Worksheet sheet) {
        return grandTotal(sheet, true);
    }

    @Override
    public Whole part2(Worksheet sheet) {
        return grandTotal(sheet, false);
    }

    private static Whole grandTotal(Worksheet sheet, boolean byRows) {
        Whole total = Whole.ZERO;
        for (Problem problem : sheet.problems) {
            int width = problem.right - problem.left + 1;
            Whole result = problem.isProduct ? Whole.ONE : Whole.ZERO;
            for (int i = 0; i < (byRows ? sheet.rows() : width); i++) {
                long number = byRows
                        ? read(sheet, problem.left, i, Direction.RIGHT, width)
                        : read(sheet, problem.left + i, 0, Direction.DOWN, sheet.rows());
                if (number >= 0) {
                    result = problem.isProduct ? result.times(Whole.of(number)) : result.plus(Whole.of(number));
                }
            }
            total = total.plus(result);
        }
        return total;
    }

    /** The number that the digits in a line of cells spell, or -1 if all are blank. */
    private static long read(Worksheet sheet, int x, int y, Direction along, int length) {
        long number = -1;
        int step = sheet.cells.offset(along);
        for (int i = 0, cell = sheet.cells.index(x, y); i < length; i++, cell += step) {
            if (sheet.cells.get(cell) != ' ') {
                if (number >= TOO_LONG) {
                    throw InputException.tooLarge("a number has more than 18 digits");
                }
                number = 10 * Math.max(0, number) + sheet.cells.digit(cell);
            }
        }
        return number;
    }
}
