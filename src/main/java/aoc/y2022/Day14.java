package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;

/**
 * Sand pours into a cave of rock, each grain stepping down, else down-left, else down-right, until it rests.
 *
 * <p>In part 1 a grain follows the one before it up to that one's last step, so we keep the path and resume from its
 * end. Part 2 needs no grains at all: in the end a tile holds sand if it is not rock and one of the three tiles above
 * it holds sand. With a row as bits, that is two shifts and a mask for 64 tiles.
 *
 * <pre>
 *   ...ooooo...   a row of sand
 *   ..ooooooo..   spread by one tile each way
 *   ..o###ooo..   less the rock: the next row
 * </pre>
 *
 * <p>Sand stays in the cone below the source, so only that is drawn, and rock may lie any distance to the side or
 * above. After the drawing, part 1 takes O(grains + depth) and part 2 O(depth^2 / 64). The limit is a depth of 10,000:
 * of the rock in the cone for part 1, and of any rock for part 2. The cone may hold two million lines, of 500 million
 * tiles in all.
 */
@Title("Regolith Reservoir")
public final class Day14 implements Solution<Day14.Scan> {
    private static final int SOURCE_X = 500;
    private static final int MAX_DEPTH = 10_000;
    private static final int MAX_LINES = 2_000_000;
    private static final long MAX_TILES = 500_000_000;
    private static final long MAX_COORDINATE = 1_000_000_000_000_000_000L;

    @Override
    public Scan parse(Input input) {
        Scan scan = new Scan();
        Cursor cursor = input.cursor();
        do {
            readPath(cursor, scan);
        } while (cursor.hasNext());
        return scan;
    }

    private static void readPath(Cursor cursor, Scan scan) {
        long x = coordinate(cursor) - SOURCE_X;
        long y = coordinate(cursor.expect(','));
        if (cursor.atLineEnd()) {
            scan.add(x, x, y, y);
        }
        while (!cursor.skip('\n')) {
            int place = cursor.expect(" -> ").position();
            long toX = coordinate(cursor) - SOURCE_X;
            long toY = coordinate(cursor.expect(','));
            if (toX != x && toY != y) {
                throw cursor.moveTo(place).error("a line of rock must be horizontal or vertical");
            }
            scan.add(Math.min(x, toX), Math.max(x, toX), Math.min(y, toY), Math.max(y, toY));
            x = toX;
            y = toY;
        }
    }

    private static long coordinate(Cursor cursor) {
        return cursor.nextLong(-MAX_COORDINATE, MAX_COORDINATE);
    }

    /** The grains that rest before one falls into the abyss, or the source is blocked. */
    @Override
    public Integer part1(Scan scan) {
        Cave cave = scan.drawDownTo(scan.lowestInCone);
        int[] path = new int[cave.lastRow + 1];
        int resting = 0;
        int y = cave.isAir(0, 0) ? 0 : -1;
        while (y >= 0 && y < cave.lastRow) {
            int x = path[y];
            if (cave.isAir(x, y + 1)) {
                path[++y] = x;
            } else if (cave.isAir(x - 1, y + 1)) {
                path[++y] = x - 1;
            } else if (cave.isAir(x + 1, y + 1)) {
                path[++y] = x + 1;
            } else {
                cave.fill(x, y--);
                resting++;
            }
        }
        return resting;
    }

    /** The grains that rest on a floor two below the lowest rock, once the source is blocked. */
    @Override
    public Integer part2(Scan scan) {
        long floor = scan.lowest + 2;
        if (floor < 0) {
            throw InputException.noAnswer("the floor is above the source, so the sand falls for ever");
        }
        Cave cave = scan.drawDownTo(Math.max(0, scan.lowest));
        if (floor == 0 || !cave.isAir(0, 0)) {
            return 0;
        }
        long[] sand = cave.rowWithOnlyTheSource();
        int resting = 1;
        for (int y = 1; y < floor; y++) {
            resting += cave.spread(sand, y);
        }
        return resting;
    }

    /** The lines of rock that sand could touch. Here x counts from the source. */
    public static final class Scan {
        private int[] lines = new int[1024];
        private int size;
        private long tiles;
        private long lowest = Long.MIN_VALUE;
        private long lowestInCone;

        private Scan() {}

        private void add(long left, long right, long top, long bottom) {
            lowest = Math.max(lowest, bottom);
            if (bottom < 0 || left > bottom || right < -bottom) {
                return;
            }
            lowestInCone = Math.max(lowestInCone, bottom);
            if (bottom > MAX_DEPTH) {
                return;
            }
            keep((int) Math.max(left, -bottom), (int) Math.min(right, bottom), (int) Math.max(top, 0), (int) bottom);
        }

        private void keep(int left, int right, int top, int bottom) {
            tiles += right - left + bottom - top + 1;
            if (size == 4 * MAX_LINES || tiles > MAX_TILES) {
                throw InputException.tooLarge("the sand's reach may hold at most " + MAX_LINES + " lines of rock, of "
                        + MAX_TILES + " tiles in all");
            }
            if (size == lines.length) {
                lines = Arrays.copyOf(lines, 2 * size);
            }
            lines[size++] = left;
            lines[size++] = right;
            lines[size++] = top;
            lines[size++] = bottom;
        }

        private Cave drawDownTo(long depth) {
            if (depth > MAX_DEPTH) {
                throw InputException.tooLarge("rock may lie at most " + MAX_DEPTH + " deep, and some is at " + depth);
            }
            Cave cave = new Cave((int) depth + 1);
            for (int i = 0; i < size; i += 4) {
                cave.fill(lines[i], lines[i + 1], lines[i + 2], lines[i + 3]);
            }
            return cave;
        }
    }

    /** A bit for each tile of rock or sand, with x from {@code -lastRow} to {@code lastRow}. */
    private static final class Cave {
        private final int lastRow;
        private final int wordsInRow;
        private final long[] solid;

        Cave(int lastRow) {
            this.lastRow = lastRow;
            wordsInRow = 2 * lastRow / Long.SIZE + 1;
            solid = new long[wordsInRow * (lastRow + 1)];
        }

        private int word(int x, int y) {
            return y * wordsInRow + ((x + lastRow) >> 6);
        }

        private long bit(int x) {
            return 1L << (x + lastRow);
        }

        boolean isAir(int x, int y) {
            return (solid[word(x, y)] & bit(x)) == 0;
        }

        void fill(int x, int y) {
            solid[word(x, y)] |= bit(x);
        }

        void fill(int left, int right, int top, int bottom) {
            long fromLeft = -bit(left);
            long upToRight = 2 * bit(right) - 1;
            for (int y = top; y <= bottom; y++) {
                long tiles = fromLeft;
                int last = word(right, y);
                for (int i = word(left, y); i < last; i++) {
                    solid[i] |= tiles;
                    tiles = -1;
                }
                solid[last] |= tiles & upToRight;
            }
        }

        /** It has a spare word, so that every word has one to its right. */
        long[] rowWithOnlyTheSource() {
            long[] row = new long[wordsInRow + 1];
            row[word(0, 0)] = bit(0);
            return row;
        }

        /** Turns the sand of the row above into that of row {@code y}, and counts it. */
        int spread(long[] sand, int y) {
            int grains = 0;
            long before = 0;
            for (int i = 0; i < wordsInRow; i++) {
                long above = sand[i];
                long reached = above | above << 1 | above >>> 1 | before >>> 63 | sand[i + 1] << 63;
                sand[i] = reached & ~solid[y * wordsInRow + i];
                grains += Long.bitCount(sand[i]);
                before = above;
            }
            return grains;
        }
    }
}
