package aoc.kit.search;

import aoc.kit.geometry.Point;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fewest steps to each cell that a {@link GridSearch} reached. A place outside the grid is never reached. */
public final class GridDistances {
    static final int UNREACHED = -1;

    private final int width;
    private final int height;
    private final int[] distances;

    GridDistances(int width, int height, int[] distances) {
        this.width = width;
        this.height = height;
        this.distances = distances;
    }

    /** The distance to a cell, or empty if it was not reached. */
    public OptionalInt to(Point cell) {
        int distance = getOrDefault(cell.x(), cell.y(), UNREACHED);
        return distance == UNREACHED ? OptionalInt.empty() : OptionalInt.of(distance);
    }

    /** The distance to a cell, or {@code unreached} if it was not reached. */
    public int getOrDefault(int x, int y, int unreached) {
        boolean inside = x >= 0 && x < width && y >= 0 && y < height;
        return inside && distances[y * width + x] != UNREACHED ? distances[y * width + x] : unreached;
    }

    /** The cells that were reached, starts included, in reading order. */
    public Stream<Point> points() {
        return IntStream.range(0, distances.length)
                .filter(cell -> distances[cell] != UNREACHED)
                .mapToObj(cell -> new Point(cell % width, cell / width));
    }

    /** The distance to each of {@link #points}, in the same order. */
    public IntStream values() {
        return Arrays.stream(distances).filter(distance -> distance != UNREACHED);
    }
}
