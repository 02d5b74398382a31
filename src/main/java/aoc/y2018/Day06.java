package aoc.y2018;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the largest finite area that is nearest to one coordinate, and the size of the region that is near them all.
 *
 * <p>In any row, the cells nearest to a coordinate are one span, which each rival may cut short at one end. An area is
 * infinite if a span has no end, or if it reaches the top or bottom row of the coordinates: from there, a step outward
 * adds one to every distance and changes no owner. O(rows * coordinates^2).
 *
 * <p>A cell's total distance is a sum for its column plus a sum for its row. Part 2 sorts both lists, which reach as far
 * beyond the coordinates as the limit allows, and counts the pairs under the limit.
 *
 * <p>The param {@code limit} is taken as 32 for an example: six coordinates or more, all of single digits.
 */
@Title("Chronal Coordinates")
public final class Day06 implements Solution<Day06.Chart> {
    private static final int FARTHEST = 10_000;
    private static final long INFINITE = Long.MAX_VALUE;

    /** The coordinates, and the total distance that a safe cell stays under. */
    public record Chart(int[] xs, int[] ys, int limit) {}

    @Override
    public Chart parse(Input input) {
        List<int[]> points = input.parseLines(line -> line.scanInts("{}, {}", -FARTHEST, FARTHEST));
        boolean example = !input.hasParam("limit")
                && points.size() >= 6
                && points.stream().flatMapToInt(Arrays::stream).allMatch(value -> value >= 0 && value < 10);
        if (example) {
            input.note("all coordinates are under 10, so limit is taken as 32; set it with --param limit=N");
        }
        return new Chart(
                points.stream().mapToInt(it -> it[0]).toArray(),
                points.stream().mapToInt(it -> it[1]).toArray(),
                input.param("limit", example ? 32 : 10_000, 0, 1_000_000));
    }

    @Override
    public Long part1(Chart chart) {
        return IntStream.range(0, chart.xs.length)
                .mapToLong(owner -> area(chart, owner))
                .filter(area -> area != INFINITE)
                .max()
                .orElseThrow(() -> InputException.noAnswer("every area is infinite"));
    }

    /** An area has no gaps, so the rows are taken outward from its coordinate until one has none of it. */
    private static long area(Chart chart, int owner) {
        int top = Arrays.stream(chart.ys).min().orElseThrow();
        int bottom = Arrays.stream(chart.ys).max().orElseThrow();
        long area = 0;
        for (int step : new int[] {-1, 1}) {
            for (int y = chart.ys[owner] + Math.max(step, 0); ; y += step) {
                long span = span(chart, owner, y);
                if (span == 0) {
                    break;
                }
                if (span == INFINITE || y <= top || y >= bottom) {
                    return INFINITE;
                }
                area += span;
            }
        }
        return area;
    }

    /** How many cells of a row are nearer to the owner than to any rival. */
    private static long span(Chart chart, int owner, int y) {
        long left = INFINITE;
        long right = INFINITE;
        for (int rival = 0; rival < chart.xs.length; rival++) {
            int gap = Math.abs(chart.xs[rival] - chart.xs[owner]);
            int lead = Math.abs(chart.ys[rival] - y) - Math.abs(chart.ys[owner] - y);
            if (rival == owner || lead > gap) {
                continue;
            }
            if (lead <= -gap) {
                return 0;
            }
            int reach = (gap + lead - 1) / 2;
            if (chart.xs[rival] < chart.xs[owner]) {
                left = Math.min(left, reach);
            } else {
                right = Math.min(right, reach);
            }
        }
        return left == INFINITE || right == INFINITE ? INFINITE : left + 1 + right;
    }

    @Override
    public Long part2(Chart chart) {
        long[] columns = sortedTotals(chart.xs, chart.limit);
        long[] rows = sortedTotals(chart.ys, chart.limit);
        long safe = 0;
        int nearRows = rows.length;
        for (long column : columns) {
            while (nearRows > 0 && column + rows[nearRows - 1] >= chart.limit) {
                nearRows--;
            }
            safe += nearRows;
        }
        return safe;
    }

    /** The total distance along one axis, for every place at which it may be under the limit. */
    private static long[] sortedTotals(int[] places, int limit) {
        int margin = limit / places.length;
        int first = Arrays.stream(places).min().orElseThrow() - margin;
        int last = Arrays.stream(places).max().orElseThrow() + margin;
        long[] totals = new long[last - first + 1];
        for (int place : places) {
            for (int i = 0; i < totals.length; i++) {
                totals[i] += Math.abs(first + i - place);
            }
        }
        Arrays.sort(totals);
        return totals;
    }
}
