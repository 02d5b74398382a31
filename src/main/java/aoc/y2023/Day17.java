package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.search.IntSearch;

/**
 * Finds the least heat lost by a crucible that crosses the city in straight runs of limited length, turning after each.
 *
 * <p>Taking a whole run as one move means that steps need not be counted. After a run all that matters is the block,
 * and whether the next run is horizontal or vertical, so Dijkstra's search has two states a block.
 * O(blocks * longest run).
 */
@Title("Clumsy Crucible")
public final class Day17 implements Solution<Grid> {
    private static final char OUTSIDE = '#';
    private static final int AXES = 2;
    private static final int HORIZONTAL = 0;
    private static final int VERTICAL = 1;

    private record Crucible(Grid city, int shortestRun, int longestRun) {
        int leastHeatLoss() {
            int pool = city.index(1, 1);
            int factory = city.index(city.width() - 2, city.height() - 2);
            return IntSearch.fromAll(AXES * city.size(), state(pool, HORIZONTAL), state(pool, VERTICAL))
                    .dijkstra(this::runs)
                    .costTo(state -> state / AXES == factory)
                    .orElseThrow(() -> InputException.noAnswer(
                            "no runs of " + shortestRun + " to " + longestRun + " blocks end at the bottom right"));
        }

        private void runs(int state, IntSearch.Step step) {
            boolean horizontal = state % AXES == HORIZONTAL;
            int offset = city.offset(horizontal ? Direction.RIGHT : Direction.DOWN);
            int nextAxis = horizontal ? VERTICAL : HORIZONTAL;
            run(state / AXES, offset, nextAxis, step);
            run(state / AXES, -offset, nextAxis, step);
        }

        private void run(int start, int offset, int nextAxis, IntSearch.Step step) {
            int loss = 0;
            int block = start + offset;
            for (int length = 1; length <= longestRun && city.get(block) != OUTSIDE; length++) {
                loss += city.digit(block);
                if (length >= shortestRun) {
                    step.to(state(block, nextAxis), loss);
                }
                block += offset;
            }
        }

        private static int state(int block, int axis) {
            return AXES * block + axis;
        }
    }

    @Override
    public Grid parse(Input input) {
        return Grid.parseDigits(input).framed(OUTSIDE);
    }

    @Override
    public Integer part1(Grid city) {
        return new Crucible(city, 1, 3).leastHeatLoss();
    }

    @Override
    public Integer part2(Grid city) {
        return new Crucible(city, 4, 10).leastHeatLoss();
    }
}
