package aoc.y2024;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Counts the reports whose levels rise, or fall, by 1 to 3 at each step; then those that do so without one level.
 *
 * <p>A bad step is mended only by dropping one of its two levels. So for each way, up and down, part 2 finds the first
 * bad step and tries just those two. O(levels).
 */
@Title("Red-Nosed Reports")
public final class Day02 implements Solution<List<Day02.Report>> {
    private static final int MAX_STEP = 3;
    private static final int RISING = 1;
    private static final int FALLING = -1;
    private static final int NONE = -1;

    /** The levels of one line. */
    public record Report(int[] levels) {
        boolean isSafe(int trend) {
            return firstBadStep(trend, NONE) == NONE;
        }

        boolean isSafeWhenDampened(int trend) {
            int bad = firstBadStep(trend, NONE);
            return bad == NONE || firstBadStep(trend, bad) == NONE || firstBadStep(trend, bad - 1) == NONE;
        }

        /** The index of the level at which the first bad step ends, once the level at {@code dropped} is gone. */
        private int firstBadStep(int trend, int dropped) {
            int previous = NONE;
            for (int i = 0; i < levels.length; i++) {
                if (i != dropped) {
                    if (previous != NONE && !isGradual(trend * (levels[i] - levels[previous]))) {
                        return i;
                    }
                    previous = i;
                }
            }
            return NONE;
        }

        private static boolean isGradual(int step) {
            return step >= 1 && step <= MAX_STEP;
        }
    }

    @Override
    public List<Report> parse(Input input) {
        return input.parseLines(line -> new Report(line.nextInts(" ", 0, Integer.MAX_VALUE)));
    }

    @Override
    public Long part1(List<Report> reports) {
        return reports.stream()
                .filter(report -> report.isSafe(RISING) || report.isSafe(FALLING))
                .count();
    }

    @Override
    public Long part2(List<Report> reports) {
        return reports.stream()
                .filter(report -> report.isSafeWhenDampened(RISING) || report.isSafeWhenDampened(FALLING))
                .count();
    }
}
