package aoc.y2018;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * Pours water through sand and veins of clay, and counts the cells that it wets and those where it stays.
 *
 * <p>A cell only ever goes from sand to flowing to settled, so the order of work does not matter. A list holds the wet
 * cells that may have somewhere to go. Each falls, and then spreads. A row that settles puts the flowing cells above
 * it back on the list, which is all that merging streams and basins within basins need. About O(area).
 *
 * <pre>
 *   . . . | . .
 *   | | | | # .      open at one end: flowing
 *   | # ~ ~ # .      closed at both: settled
 *   | # # # # .
 * </pre>
 */
@Title("Reservoir Research")
public final class Day17 implements Solution<Day17.Ground> {
    private static final int SPRING_X = 500;
    private static final int MAX_COORDINATE = 5000;
    private static final byte SAND = 0;
    private static final byte FLOWING = 1;
    private static final byte SETTLED = 2;
    private static final byte CLAY = 3;

    private record Vein(int left, int right, int top, int bottom) {
        static Vein parse(Cursor line) {
            boolean upright = line.nextChoice("x=", "y=") == 0;
            int at = line.nextInt(upright ? 0 : 1, MAX_COORDINATE);
            int from = line.expect(upright ? ", y=" : ", x=").nextInt(upright ? 1 : 0, MAX_COORDINATE);
            int to = line.expect("..").nextInt(from, MAX_COORDINATE);
            return upright ? new Vein(at, at, from, to) : new Vein(from, to, at, at);
        }
    }

    /** The rows from just above the highest clay to the lowest, with a spare column on each side. */
    public static final class Ground {
        private final byte[] cells;
        private final int width;
        private final IntList restless = new IntList();
        private int wet;
        private int settled;

        private Ground(List<Vein> veins) {
            int left =
                    Math.min(SPRING_X, veins.stream().mapToInt(Vein::left).min().orElseThrow()) - 1;
            int right = Math.max(
                            SPRING_X, veins.stream().mapToInt(Vein::right).max().orElseThrow())
                    + 1;
            int top = veins.stream().mapToInt(Vein::top).min().orElseThrow() - 1;
            int bottom = veins.stream().mapToInt(Vein::bottom).max().orElseThrow();
            width = right - left + 1;
            cells = new byte[width * (bottom - top + 1)];
            for (Vein vein : veins) {
                for (int y = vein.top; y <= vein.bottom; y++) {
                    int origin = (y - top) * width - left;
                    Arrays.fill(cells, origin + vein.left, origin + vein.right + 1, CLAY);
                }
            }
            moisten(SPRING_X - left);
            restless.add(SPRING_X - left);
        }

        private Ground flood() {
            while (!restless.isEmpty()) {
                int cell = restless.removeLast();
                while (cell + width < cells.length && cells[cell + width] == SAND) {
                    cell += width;
                    moisten(cell);
                }
                if (cells[cell] != SETTLED && isSupported(cell)) {
                    int leftEnd = spread(cell, -1);
                    int rightEnd = spread(cell, 1);
                    if (isSupported(leftEnd) && isSupported(rightEnd)) {
                        settle(leftEnd, rightEnd);
                    }
                }
            }
            return this;
        }

        /** Returns the last cell wetted, which is beside clay or over a drop. */
        private int spread(int from, int step) {
            int cell = from;
            while (isSupported(cell) && cells[cell + step] != CLAY) {
                cell += step;
                moisten(cell);
            }
            if (!isSupported(cell)) {
                restless.add(cell);
            }
            return cell;
        }

        private void settle(int from, int to) {
            settled += to - from + 1;
            for (int cell = from; cell <= to; cell++) {
                cells[cell] = SETTLED;
                if (cells[cell - width] == FLOWING) {
                    restless.add(cell - width);
                }
            }
        }

        private boolean isSupported(int cell) {
            return cell + width < cells.length && cells[cell + width] >= SETTLED;
        }

        private void moisten(int cell) {
            if (cells[cell] == SAND) {
                cells[cell] = FLOWING;
                wet += cell < width ? 0 : 1; // The row above the highest clay does not count.
            }
        }
    }

    @Override
    public Ground parse(Input input) {
        return new Ground(input.parseLines(Vein::parse));
    }

    @Override
    public Integer part1(Ground ground) {
        return ground.flood().wet;
    }

    @Override
    public Integer part2(Ground ground) {
        return ground.flood().settled;
    }
}
