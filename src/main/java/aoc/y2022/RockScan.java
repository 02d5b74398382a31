package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.InputException;
import aoc.kit.geometry.BitGrid;
import java.util.ArrayList;
import java.util.List;

/**
 * The lines of rock in a cave. Sand moves at most one tile sideways for each that it falls, so it can reach only the
 * cone below the source. Only the rock in that cone is kept, and the rest may lie any distance to the side or above.
 */
final class RockScan {
    private static final int SOURCE_X = 500;
    private static final int MAX_DEPTH = 10_000;
    private static final int MAX_LINES = 2_000_000;
    private static final long MAX_TILES = 500_000_000;
    private static final long MAX_COORDINATE = 1_000_000_000_000_000_000L;

    private final List<Line> lines = new ArrayList<>();
    private long tiles;
    private long lowest = Long.MIN_VALUE;
    private long lowestInReach;

    /** Its ends are included, and x counts from the source. */
    private record Line(int left, int right, int top, int bottom) {}

    static RockScan read(Cursor cursor) {
        RockScan scan = new RockScan();
        do {
            scan.readPath(cursor);
        } while (cursor.hasNext());
        return scan;
    }

    private void readPath(Cursor cursor) {
        long x = coordinate(cursor) - SOURCE_X;
        long y = coordinate(cursor.expect(','));
        if (cursor.atLineEnd()) {
            add(x, x, y, y);
        }
        while (!cursor.skip('\n')) {
            int place = cursor.expect(" -> ").position();
            long toX = coordinate(cursor) - SOURCE_X;
            long toY = coordinate(cursor.expect(','));
            if (toX != x && toY != y) {
                throw cursor.moveTo(place).error("a line of rock must be horizontal or vertical");
            }
            add(Math.min(x, toX), Math.max(x, toX), Math.min(y, toY), Math.max(y, toY));
            x = toX;
            y = toY;
        }
    }

    private static long coordinate(Cursor cursor) {
        return cursor.nextLong(-MAX_COORDINATE, MAX_COORDINATE);
    }

    private void add(long left, long right, long top, long bottom) {
        lowest = Math.max(lowest, bottom);
        if (bottom < 0 || left > bottom || right < -bottom) {
            return;
        }
        lowestInReach = Math.max(lowestInReach, bottom);
        if (bottom <= MAX_DEPTH) {
            keep(new Line((int) Math.max(left, -bottom), (int) Math.min(right, bottom), (int) Math.max(top, 0), (int)
                    bottom));
        }
    }

    private void keep(Line line) {
        lines.add(line);
        tiles += line.right - line.left + line.bottom - line.top + 1;
        if (lines.size() > MAX_LINES || tiles > MAX_TILES) {
            throw InputException.tooLarge("the sand's reach may hold at most " + MAX_LINES + " lines of rock, of "
                    + MAX_TILES + " tiles in all");
        }
    }

    /** The y of the lowest rock. */
    long lowest() {
        return lowest;
    }

    /** The y of the lowest rock in the cone, or 0 if it has none. */
    long lowestInReach() {
        return lowestInReach;
    }

    /**
     * Draws the cone down to one row below {@code depth}, which is at least {@link #lowestInReach}. The source is the
     * middle of the top row.
     */
    BitGrid drawDownTo(long depth) {
        if (depth > MAX_DEPTH) {
            throw InputException.tooLarge("rock may lie at most " + MAX_DEPTH + " deep, and some is at " + depth);
        }
        int lastRow = (int) depth + 1;
        BitGrid rock = new BitGrid(2 * lastRow + 1, lastRow + 1);
        for (Line line : lines) {
            int dx = line.left < line.right ? 1 : 0;
            for (int x = line.left, y = line.top; x <= line.right && y <= line.bottom; x += dx, y += 1 - dx) {
                rock.set(lastRow + x, y);
            }
        }
        return rock;
    }
}
