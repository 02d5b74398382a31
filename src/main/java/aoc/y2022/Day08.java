package aoc.y2022;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;

/**
 * Counts the trees that can be seen from outside a forest, and finds the tree with the best view.
 *
 * <p>From the edge, a tree shows if it is taller than all before it. From a tree, the view ends at the first tree that
 * is at least as tall, or at the edge.
 *
 * <pre>
 *   2 7 3 5 1 3 8 4
 *   ^ ^         ^        these show from the left
 *     |---5-----|        the 5 sees 2 trees to its left and 3 to its right
 * </pre>
 *
 * <p>Views in one direction from trees of one height never overlap, and there are ten heights, so even looking from
 * every tree takes O(n). A tree is known by its index in the grid: a step right adds 1, and a step down the width.
 */
@Title("Treetop Tree House")
public final class Day08 implements Solution<Grid> {
    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, "0123456789");
    }

    @Override
    public Integer part1(Grid forest) {
        int width = forest.width();
        int height = forest.height();
        Grid visible = new Grid(width, height, '.');
        for (int y = 0; y < height; y++) {
            lookIn(forest, forest.index(0, y), 1, width, visible);
            lookIn(forest, forest.index(width - 1, y), -1, width, visible);
        }
        for (int x = 0; x < width; x++) {
            lookIn(forest, forest.index(x, 0), width, height, visible);
            lookIn(forest, forest.index(x, height - 1), -width, height, visible);
        }
        return visible.count('#');
    }

    /** Marks the trees that show along one line from the edge. */
    private static void lookIn(Grid forest, int edge, int step, int length, Grid visible) {
        int tallest = 0;
        for (int i = 0, tree = edge; i < length && tallest < '9'; i++, tree += step) {
            if (forest.get(tree) > tallest) {
                tallest = forest.get(tree);
                visible.set(tree, '#');
            }
        }
    }

    /** Trees on the edge score 0, so only the others are tried. */
    @Override
    public Long part2(Grid forest) {
        int width = forest.width();
        long best = 0;
        for (int y = 1; y < forest.height() - 1; y++) {
            int rowsBelow = forest.height() - 1 - y;
            for (int x = 1; x < width - 1; x++) {
                int tree = forest.index(x, y);
                long across = view(forest, tree, -1, x) * view(forest, tree, 1, width - 1 - x);
                // Most trees could not beat the best even with a clear view up and down.
                if (across * y * rowsBelow > best) {
                    long upAndDown = view(forest, tree, -width, y) * view(forest, tree, width, rowsBelow);
                    best = Math.max(best, across * upAndDown);
                }
            }
        }
        return best;
    }

    /** The viewing distance from a tree that is not on the edge. */
    private static long view(Grid forest, int tree, int step, int toEdge) {
        int height = forest.get(tree);
        int distance = 1;
        while (distance < toEdge && forest.get(tree + distance * step) < height) {
            distance++;
        }
        return distance;
    }
}
