package aoc.y2022;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A set of cubes, kept as columns along z. Add the cubes, and call {@link #finish} before asking anything.
 *
 * <p>The cubes are numbered from 0, column by column and upward. A gap of air between two cubes of a column has the
 * number of the cube above it. Cube 0 is the lowest of its column, so no gap has that number, and it is used for all
 * the air above and below the columns.
 */
final class Droplet {
    static final int OUTSIDE = 0;

    private static final Column EMPTY = new Column();

    private final Map<Place, Column> byPlace = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private int size;

    private record Place(long x, long y) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Place place && x == place.x && y == place.y;
        }

        /** A record's own hash gives many places of a wide droplet the same value. */
        @Override
        public int hashCode() {
            return Long.hashCode((x * 0x9E3779B97F4A7C15L + y) * 0x9E3779B97F4A7C15L);
        }
    }

    void add(long x, long y, long z) {
        Place place = new Place(x, y);
        Column column = byPlace.get(place);
        if (column == null) {
            column = new Column();
            byPlace.put(place, column);
            columns.add(column);
        }
        column.add(z);
    }

    /** Sorts each column, drops the cubes that were added twice, numbers the rest, and links the columns. */
    void finish() {
        for (Column column : columns) {
            column.sortDistinct();
            column.firstNumber = size;
            size += column.size;
        }
        byPlace.forEach(this::link);
        byPlace.clear(); // It takes as much memory as the columns do.
    }

    private void link(Place place, Column column) {
        Column east = byPlace.get(new Place(place.x + 1, place.y));
        if (east != null) {
            column.east = east;
            east.west = column;
        }
        Column south = byPlace.get(new Place(place.x, place.y + 1));
        if (south != null) {
            column.south = south;
            south.north = column;
        }
    }

    int size() {
        return size;
    }

    List<Column> columns() {
        return columns;
    }

    /** The cubes that share an x and a y. Its methods count them from 0 at the lowest. */
    static final class Column {
        private long[] heights = new long[1];
        private int size;
        private int firstNumber;
        private Column north = EMPTY;
        private Column east = EMPTY;
        private Column south = EMPTY;
        private Column west = EMPTY;

        private void add(long z) {
            if (size == heights.length) {
                heights = Arrays.copyOf(heights, 4 * size);
            }
            heights[size++] = z;
        }

        private void sortDistinct() {
            Arrays.sort(heights, 0, size);
            int distinct = 1;
            for (int i = 1; i < size; i++) {
                if (heights[i] != heights[i - 1]) {
                    heights[distinct++] = heights[i];
                }
            }
            size = distinct;
        }

        int size() {
            return size;
        }

        /** The four columns beside this one. Any may be empty. */
        Column[] sides() {
            return new Column[] {north, east, south, west};
        }

        long z(int cube) {
            return heights[cube];
        }

        /** The lowest cube above this height, or {@link #size} if there is none. */
        int firstAbove(long z) {
            int found = Arrays.binarySearch(heights, 0, size, z);
            return found < 0 ? ~found : found + 1;
        }

        /** Whether air lies between a cube and the one below it. */
        boolean hasGapBelow(int cube) {
            return heights[cube] - heights[cube - 1] > 1;
        }

        /** The number of the gap below a cube; {@link #OUTSIDE} below the first cube and above the last. */
        int gapBelow(int cube) {
            return cube == 0 || cube == size ? OUTSIDE : firstNumber + cube;
        }

        /** The pairs of cubes that touch: within this column, and between it and those to its east and south. */
        int touchingPairs() {
            int pairs = cubesLevelWith(east) + cubesLevelWith(south);
            for (int cube = 1; cube < size; cube++) {
                pairs += hasGapBelow(cube) ? 0 : 1;
            }
            return pairs;
        }

        private int cubesLevelWith(Column other) {
            int count = 0;
            for (int i = 0, j = 0; i < size && j < other.size; ) {
                long lead = heights[i] - other.heights[j];
                count += lead == 0 ? 1 : 0;
                i += lead <= 0 ? 1 : 0;
                j += lead >= 0 ? 1 : 0;
            }
            return count;
        }
    }
}
