package aoc.y2022;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;

/**
 * Counts the trees that can be seen from outside a forest, and finds the tree with the best view.
 *
 * <p>From the edge, a tree shows if it is taller than all before it. Nothing shows behind a line's tallest tree, so
 * the look from the far end stops there.
 *
 * <p>Most trees need no scenic score. Those that a tree looks over are lower than both ends of its view, so their own
 * left and right views share that distance d and multiply to d * d / 4 at most. If that cannot beat the best score
 * even with a clear view up and down, they are all skipped.
 *
 * <pre>
 *   7 2 5 1 3 8
 *   |---- d --|      the 5 sees 2 to the left and 3 to the right
 * </pre>
 *
 * <p>Views from trees of one height never overlap and there are ten heights, so time is O(n) for any width and height.
 */
@Title("Treetop Tree House")
public final class Day08 implements Solution<Grid> {
    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, "0123456789");
    }

    @Override
    public Integer part1(Grid forest) {
        boolean[] seen = new boolean[forest.size()];
        int width = forest.width();
        int visible = 0;
        for (int y = 0; y < forest.height(); y++) {
            visible += lookFromBothEnds(forest, y * width, 1, width, seen);
        }
        for (int x = 0; x < width; x++) {
            visible += lookFromBothEnds(forest, x, width, forest.height(), seen);
        }
        return visible;
    }

    /** Marks the trees that show along one line, and counts those that were not seen before. */
    private static int lookFromBothEnds(Grid forest, int first, int step, int length, boolean[] seen) {
        int last = first + (length - 1) * step;
        int count = 0;
        int tallest = 0;
        for (int tree = first; tree <= last && tallest < '9'; tree += step) {
            if (forest.get(tree) > tallest) {
                tallest = forest.get(tree);
                count += seen[tree] ? 0 : 1;
                seen[tree] = true;
            }
        }
        for (int tree = last, tallestSoFar = 0; tallestSoFar < tallest; tree -= step) {
            if (forest.get(tree) > tallestSoFar) {
                tallestSoFar = forest.get(tree);
                count += seen[tree] ? 0 : 1;
                seen[tree] = true;
            }
        }
        return count;
    }

    @Override
    public Long part2(Grid forest) {
        long best = 0;
        // The middle rows promise most, and a high score early lets more trees be skipped.
        for (int i = 0; i < forest.height(); i++) {
            best = bestWithRow(forest, (i + forest.height() / 2) % forest.height(), best);
        }
        return best;
    }

    private static long bestWithRow(Grid forest, int y, long bestSoFar) {
        int width = forest.width();
        int rowsBelow = forest.height() - 1 - y;
        long clearUpAndDown = (long) y * rowsBelow;
        long best = bestSoFar;
        for (int x = 1; x < width - 1; ) {
            int tree = y * width + x;
            int right = view(forest, tree, 1, width - 1 - x);
            long across = (long) right * view(forest, tree, -1, x);
            if (across * clearUpAndDown > best) {
                best = Math.max(best, across * view(forest, tree, -width, y) * view(forest, tree, width, rowsBelow));
            }
            x += (long) right * right / 4 * clearUpAndDown > best ? 1 : right;
        }
        return best;
    }

    /** The viewing distance from a tree that is not on the edge. */
    private static int view(Grid forest, int tree, int step, int toEdge) {
        int height = forest.get(tree);
        int distance = 1;
        while (distance < toEdge && forest.get(tree + distance * step) < height) {
            distance++;
        }
        return distance;
    }
}
