package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Finds the quickest way across a valley of moving blizzards, and back, and across again.
 *
 * <p>Keep every tile that the expedition could be on, as one bit each. In a minute that set spreads one step, and loses
 * the tiles under a blizzard. The blizzards are never moved. Each row and column of them is written twice over, and a
 * window slides along it:
 *
 * <pre>
 *   &lt;..&lt;.&lt;..&lt;.
 *   [---]          minute 0
 *     [---]        minute 2
 * </pre>
 *
 * <p>Blizzards stay off the two openings, also in an opening's column, so it is always safe to wait there. Hence the
 * earliest arrival is the best start for the next trip. Hence too, the set can only have grown when the blizzards
 * repeat, after lcm(width, height) minutes, and if it has not, there is no way through.
 *
 * <p>Time is O(minutes * area / 64). A trip is given up after 5 * 10^10 tiles over all its minutes.
 */
@Title("Blizzard Basin")
public final class Day24 implements Solution<Day24.Valley> {
    private static final long MAX_TILES_IN_ALL = 50_000_000_000L;
    private static final int MAX_WORDS = 1 << 21;

    /**
     * The ground inside the walls. Each map of blizzards is cut into upright strips of 64 columns: the tile (x, y) is
     * bit {@code x % 64} of {@code map[x / 64][y]}.
     *
     * @param entrance the column of the top opening; -1 or {@code width} in a corner
     * @param exit the column of the bottom opening, likewise
     */
    public record Valley(
            int width, int height, int entrance, int exit, long[][] up, long[][] down, long[][] left, long[][] right) {
        int strips() {
            return up.length;
        }
    }

    @Override
    public Valley parse(Input input) {
        Cursor cursor = input.cursor();
        byte[] map = input.bytes();
        int stride = cursor.skipToLineEnd().position() + 1;
        int width = stride - 3;
        int entrance = readOpening(cursor.moveTo(0), Math.max(width, 1));
        int height = Math.max(0, (map.length + stride - 1) / stride - 2);
        int strips = (width + 63) / 64;
        if (strips * (height + 4L) > MAX_WORDS) {
            throw InputException.tooLarge(
                    "the valley may cover " + 64 * MAX_WORDS + " tiles, its width rounded up to a multiple of 64");
        }
        Valley valley = new Valley(
                width,
                height,
                entrance,
                0,
                new long[strips][2 * height],
                new long[strips][2 * height],
                new long[2 * strips + 1][height],
                new long[2 * strips + 1][height]);
        for (int y = 0; y < height; y++) {
            int start = cursor.expect('#').position();
            for (int strip = 0; strip < strips; strip++) {
                readBlizzards(map, start + 64 * strip, valley, strip, y, cursor);
            }
            cursor.moveTo(start + width).expect('#').endLine();
        }
        int exit = readOpening(cursor, width);
        return new Valley(width, height, entrance, exit, valley.up, valley.down, valley.left, valley.right);
    }

    private static int readOpening(Cursor cursor, int width) {
        int start = cursor.position();
        int opening = -1;
        for (int column = 0; column < width + 2; column++) {
            if (opening < 0 && cursor.skip('.')) {
                opening = column;
            } else if (!cursor.skip('#')) {
                throw cursor.expected(opening < 0 ? "'#' or '.'" : "'#'");
            }
        }
        cursor.endLine();
        if (opening < 0) {
            throw cursor.moveTo(start).error("this wall needs an opening");
        }
        return opening - 1;
    }

    /** Reads the part of a row that lies in one strip. */
    private static void readBlizzards(byte[] map, int start, Valley valley, int strip, int y, Cursor cursor) {
        long up = 0;
        long down = 0;
        long left = 0;
        long right = 0;
        int length = Math.min(64, valley.width - 64 * strip);
        for (int x = 0; x < length; x++) {
            byte tile = map[start + x];
            if ((is(tile, '^') | is(tile, 'v') | is(tile, '<') | is(tile, '>') | is(tile, '.')) == 0) {
                throw cursor.moveTo(start + x).expected("'.', '^', 'v', '<' or '>'");
            }
            up |= is(tile, '^') << x;
            down |= is(tile, 'v') << x;
            left |= is(tile, '<') << x;
            right |= is(tile, '>') << x;
        }
        for (int copy = 0; copy < 2; copy++) {
            valley.up[strip][copy * valley.height + y] = up;
            valley.down[strip][copy * valley.height + y] = down;
            write(valley.left, copy * valley.width + 64 * strip, y, left);
            write(valley.right, copy * valley.width + 64 * strip, y, right);
        }
    }

    /** 1 or 0, with no branch for random blizzards to make unpredictable. */
    private static long is(byte tile, char wanted) {
        return (((tile ^ wanted) & 0xFF) - 1) >>> 31;
    }

    private static void write(long[][] blizzards, int x, int y, long bits) {
        blizzards[x / 64][y] |= bits << x;
        blizzards[x / 64 + 1][y] |= bits >>> 1 >>> ~x;
    }

    @Override
    public Long part1(Valley valley) {
        return cross(valley, true, 0, MAX_TILES_IN_ALL);
    }

    @Override
    public Long part2(Valley valley) {
        long there = cross(valley, true, 0, MAX_TILES_IN_ALL);
        long back = cross(valley, false, there, MAX_TILES_IN_ALL);
        return cross(valley, true, back, MAX_TILES_IN_ALL);
    }

    /** The first minute at which an expedition that is ready at {@code start} can be in the other opening. */
    static long cross(Valley valley, boolean downward, long start, long maxTiles) {
        if (valley.height == 0 && valley.entrance == valley.exit) {
            return start + 1;
        }
        if (valley.height == 0
                || Math.min(valley.entrance, valley.exit) < 0
                || Math.max(valley.entrance, valley.exit) == valley.width) {
            throw noWay(downward);
        }
        long period = valley.width;
        while (period % valley.height != 0) {
            period += valley.width;
        }
        long lastMinute = start + maxTiles / (64L * valley.strips() * valley.height);
        Expedition expedition = new Expedition(valley, downward, start);
        long[][] aPeriodAgo = null;
        for (long nextRepeat = start; !expedition.isBesideGoal(); expedition.advance()) {
            if (expedition.minute == nextRepeat) {
                if (Arrays.deepEquals(aPeriodAgo, expedition.reached)) {
                    throw noWay(downward);
                }
                aPeriodAgo = expedition.snapshot();
                nextRepeat += period;
            }
            if (expedition.minute == lastMinute) {
                throw InputException.tooLarge("no way is found by minute " + lastMinute + "; a trip may search "
                        + maxTiles + " tiles over all its minutes");
            }
        }
        return expedition.minute + 1;
    }

    private static InputException noWay(boolean downward) {
        return InputException.noAnswer("no way leads " + (downward ? "to the goal" : "back to the start"));
    }

    /** Everywhere that the expedition could be, minute by minute, on one trip. */
    static final class Expedition {
        private final Valley valley;
        private final boolean downward;
        private long minute;

        // In strips like the blizzards, with an empty strip on either side.
        private long[][] reached;
        private long[][] next;

        // The strips that the expedition may have entered by the next minute. The others stay empty.
        private int firstStrip;
        private int lastStrip;

        Expedition(Valley valley, boolean downward, long minute) {
            this.valley = valley;
            this.downward = downward;
            this.minute = minute;
            firstStrip = (downward ? valley.entrance : valley.exit) / 64;
            lastStrip = firstStrip;
            reached = new long[valley.strips() + 2][valley.height + 1];
            next = new long[valley.strips() + 2][valley.height + 1];
        }

        boolean isBesideGoal() {
            int x = downward ? valley.exit : valley.entrance;
            return (reached[x / 64 + 1][downward ? valley.height - 1 : 0] >>> x & 1) != 0;
        }

        void advance() {
            minute++;
            int across = (int) (minute % valley.width);
            int along = (int) (minute % valley.height);
            int origin = downward ? valley.entrance : valley.exit;
            for (int strip = firstStrip; strip <= lastStrip; strip++) {
                long opening = strip == origin / 64 ? 1L << origin : 0;
                long[] tiles = next[strip + 1];
                long columns = opening | spread(strip, downward ? opening : 0, downward ? 0 : opening, tiles);
                if (strip == firstStrip && strip > 0 && (columns & 1) != 0) {
                    firstStrip--;
                }
                if (strip == lastStrip && strip < valley.strips() - 1 && columns < 0) {
                    lastStrip++;
                }
                dodgeUpright(valley.up[strip], along, valley.down[strip], valley.height - along, tiles);
                dodgeLevel(valley.left, 64 * strip + across, tiles);
                dodgeLevel(valley.right, 64 * strip + valley.width - across, tiles);
            }
            long[][] spare = reached;
            reached = next;
            next = spare;
        }

        /** Takes a step in every direction, and gives the columns that are then in use. */
        private long spread(int strip, long topWall, long bottomWall, long[] tiles) {
            long[] west = reached[strip];
            long[] here = reached[strip + 1];
            long[] east = reached[strip + 2];
            long ground = strip == valley.strips() - 1 ? -1L >>> -valley.width : -1L;
            long above = topWall;
            long columns = 0;
            for (int y = 0; y < valley.height; y++) {
                long row = here[y];
                tiles[y] = (above | row | here[y + 1] | row << 1 | row >>> 1 | west[y] >>> 63 | east[y] << 63) & ground;
                columns |= tiles[y];
                above = row;
            }
            tiles[valley.height - 1] |= bottomWall;
            return columns;
        }

        private void dodgeUpright(long[] up, int upWindow, long[] down, int downWindow, long[] tiles) {
            for (int y = 0; y < valley.height; y++) {
                tiles[y] &= ~(up[upWindow + y] | down[downWindow + y]);
            }
        }

        private void dodgeLevel(long[][] blizzards, int window, long[] tiles) {
            long[] low = blizzards[window / 64];
            long[] high = blizzards[window / 64 + 1];
            for (int y = 0; y < valley.height; y++) {
                tiles[y] &= ~(low[y] >>> window | high[y] << 1 << ~window);
            }
        }

        private long[][] snapshot() {
            long[][] copy = new long[reached.length][];
            for (int strip = 0; strip < copy.length; strip++) {
                copy[strip] = reached[strip].clone();
            }
            return copy;
        }
    }
}
