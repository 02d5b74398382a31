package aoc.y2025;

import aoc.api.InputException;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Box;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * An exhaustive search for a way to lay presents in a small region, for {@link Day12}.
 *
 * <p>It goes through the cells in reading order. The first free one is either the first cell of some present, or stays
 * empty, which only so many may. Rows run along the region's shorter side, so presents cover few cells ahead of the
 * search, and the same dead end is met again and again; each is remembered.
 */
final class Packing {
    /** Three rows' worth of cells ahead must fit in a long. */
    private static final int WIDEST = 30;

    private static final int MOST_CELLS = 1000;
    private static final int MOST_STATES = 1_000_000;

    /** A present turned one way: a bit for each cell from its first on, and how far it reaches from that one. */
    private record Pose(int shape, long cells, int left, int right, int down) {}

    /** A cell, a bit for each covered one from there on, and how many of each shape remain. */
    private record State(int cell, long covered, IntList remaining) {}

    private final Day12.Region region;
    private final int width;
    private final int height;
    private final int[] remaining;
    private final Set<Pose> poses = new LinkedHashSet<>();
    private final Set<State> tried = new HashSet<>();

    Packing(List<Grid> shapes, Day12.Region region) {
        this.region = region;
        width = Math.min(region.width(), region.height());
        height = Math.max(region.width(), region.height());
        remaining = region.counts().clone();
        if (width > WIDEST || region.area() > MOST_CELLS) {
            throw tooHard();
        }
        for (int shape = 0; shape < shapes.size(); shape++) {
            Grid turned = shapes.get(shape);
            for (int turn = 0; turn < 4; turn++, turned = turned.turnRight()) {
                poses.add(pose(shape, turned.findAll('#')));
                poses.add(pose(shape, turned.mirror().findAll('#')));
            }
        }
    }

    private Pose pose(int shape, List<Point> cells) {
        Point first = cells.get(0);
        long bits = 0;
        for (Point cell : cells) {
            bits |= 1L << (cell.y() - first.y()) * width + cell.x() - first.x();
        }
        Box box = Box.around(cells);
        return new Pose(
                shape,
                bits,
                first.x() - box.min().x(),
                box.max().x() - first.x(),
                box.max().y() - first.y());
    }

    /** Whether all presents fit, given how many cells they leave empty. */
    boolean exists(long spareCells) {
        return fill(0, 0, Arrays.stream(remaining).sum(), spareCells);
    }

    private boolean fill(int cell, long covered, int presents, long spareCells) {
        if (presents == 0) {
            return true;
        }
        if ((covered & 1) != 0) {
            return fill(cell + 1, covered >>> 1, presents, spareCells);
        }
        if (!tried.add(new State(cell, covered, IntList.of(remaining)))) {
            return false;
        }
        if (tried.size() > MOST_STATES) {
            throw tooHard();
        }
        int x = cell % width;
        int y = cell / width;
        for (Pose pose : poses) {
            boolean inside = x >= pose.left && x + pose.right < width && y + pose.down < height;
            if (inside && remaining[pose.shape] > 0 && (covered & pose.cells) == 0) {
                remaining[pose.shape]--;
                boolean packed = fill(cell, covered | pose.cells, presents - 1, spareCells);
                remaining[pose.shape]++;
                if (packed) {
                    return true;
                }
            }
        }
        return spareCells > 0 && fill(cell + 1, covered >>> 1, presents, spareCells - 1);
    }

    private InputException tooHard() {
        return InputException.tooLarge("a " + region.width() + "x" + region.height()
                + " region has enough cells for its presents but no 3x3 square for each, and is too big to search");
    }
}
