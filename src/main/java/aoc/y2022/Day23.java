package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Point;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Spreads elves over a grove, round by round, until none moves.
 *
 * <p>A tile is a bit, so a round is a few dozen logical operations on each word, for all its elves at once. Only elves
 * that face each other can want the same tile, since one that came from the side would have seen the other. So a clash
 * is the AND of two sets of arrivals, and its two elves step back.
 *
 * <p>The grove is cut into upright strips, one word wide, which lie end to end in one array. A word owns 52 columns,
 * and has a copy of the 6 on either side:
 *
 * <pre>
 *   strip 0   |copy|........own........|copy|
 *   strip 1                       |copy|........own........|copy|
 * </pre>
 *
 * <p>East and west are then shifts of a word, and north and south are copies of the array, moved by one. What a tile
 * becomes depends on tiles up to 3 away, so the copied columns last for two rounds. Every pass is a short loop that
 * uses one index for all its arrays, which is the form that the JIT turns into vector instructions.
 *
 * <p>Time is O(rounds * area / 52), and the array grows with the elves' rectangle. Nothing proves that elves always
 * settle, so they are given a million rounds and 10^11 tiles over all rounds, and 10^8 tiles in any one.
 */
@Title("Unstable Diffusion")
public final class Day23 implements Solution<Day23.Grove> {
    private static final int MAX_ROUNDS = 1_000_000;
    private static final long MAX_TILES = 100_000_000;
    private static final long MAX_TILES_IN_ALL = 100_000_000_000L;

    private static final int REACH = 3;
    private static final int ROUNDS_A_STITCH = 2;
    private static final int COPIED = REACH * ROUNDS_A_STITCH;
    private static final int OWNED = Long.SIZE - 2 * COPIED;
    private static final long WEST_COPY = (1L << COPIED) - 1;
    private static final long EAST_COPY = WEST_COPY << (COPIED + OWNED);
    private static final long OWN = ~(WEST_COPY | EAST_COPY);

    @Override
    public Grove parse(Input input) {
        Cursor cursor = input.cursor();
        byte[] scan = input.bytes();
        int width = cursor.skipToLineEnd().position();
        if (width == 0) {
            throw cursor.expected("'#' or '.'");
        }
        int strips = (width + OWNED - 1) / OWNED;
        int height = (scan.length + width) / (width + 1);
        long[] elves = allocate(strips, height);
        for (int y = 0, at = 0; y < height; y++, at++) {
            for (int x = 0; x < width; x++, at++) {
                byte tile = scan[at];
                if ((tile - '#') * (tile - '.') != 0) { // One test, which random elves cannot make unpredictable.
                    throw cursor.moveTo(at).expected("'#' or '.'");
                }
                elves[x / OWNED * height + y] |= (tile == '#' ? 1L : 0L) << (COPIED + x % OWNED);
            }
            if (scan[at] != '\n') {
                throw input.errorAt(at, "this row is longer than the first");
            }
        }
        return new Grove(elves, height);
    }

    @Override
    public Long part1(Grove grove) {
        while (grove.rounds < 10) {
            grove.playRound();
        }
        Rectangle bounds = grove.bounds();
        return (long) bounds.width * bounds.height - grove.population();
    }

    @Override
    public Integer part2(Grove grove) {
        return settle(grove, MAX_ROUNDS, MAX_TILES_IN_ALL);
    }

    static int settle(Grove grove, int maxRounds, long maxTiles) {
        long tiles = 0;
        do {
            tiles += (long) OWNED * grove.elves.length;
            if (grove.rounds == maxRounds || tiles > maxTiles) {
                throw InputException.tooLarge("the elves still move in round " + grove.rounds + "; the limits are "
                        + maxRounds + " rounds and " + maxTiles + " tiles over all rounds");
            }
            grove.playRound();
        } while (grove.anyMoved());
        return grove.rounds;
    }

    private static long[] allocate(int strips, int height) {
        if ((long) strips * height * OWNED > MAX_TILES) {
            throw InputException.tooLarge(
                    "the grove may cover " + MAX_TILES + " tiles, its width rounded up to a multiple of " + OWNED);
        }
        return new long[strips * height];
    }

    record Rectangle(int left, int top, int width, int height) {}

    /** The elves, in a window on the endless ground that moves and grows with them. */
    public static final class Grove {
        private long[] elves;
        private int height;
        private int rounds;

        /** No elf can reach the window's edge before this round. */
        private int roomUntil;

        /** Where the window's top left tile is on the ground. */
        private Point corner = Point.ORIGIN;

        private int lastMover;
        private long[] previous;

        // Working space. The first word of `above` and the last of `below` are always empty.
        private long[] above;
        private long[] below;
        private long[] north;
        private long[] south;
        private long[] west;
        private long[] east;

        private Grove(long[] elves, int height) {
            this.elves = elves;
            this.height = height;
        }

        void playRound() {
            if (rounds == roomUntil) {
                makeRoom();
            }
            if (rounds % ROUNDS_A_STITCH == 0) {
                stitch();
            }
            align(elves, elves);
            blockUpright(above, below, north, south);
            blockAcross(above, elves, below, west, east);
            switch (rounds++ % 4) {
                case 0 -> propose(elves, north, south, west, east);
                case 1 -> propose(elves, south, west, east, north);
                case 2 -> propose(elves, west, east, north, south);
                default -> propose(elves, east, north, south, west);
            }
            long[] next = previous;
            moveAcross(elves, north, south, west, east, next);
            align(south, north);
            arrive(above, below, next, north);
            align(north, north);
            stepBack(above, below, next);
            previous = elves;
            elves = next;
        }

        /** Puts at each index of {@code above} and {@code below} the word from one row up and one row down. */
        private void align(long[] fromAbove, long[] fromBelow) {
            System.arraycopy(fromAbove, 0, above, 1, above.length - 1);
            System.arraycopy(fromBelow, 1, below, 0, below.length - 1);
        }

        /** Marks the tiles that have an elf among their three neighbours to the north, and to the south. */
        private static void blockUpright(long[] above, long[] below, long[] north, long[] south) {
            for (int i = 0; i < north.length; i++) {
                long up = above[i];
                long down = below[i];
                north[i] = up << 1 | up | up >>> 1;
                south[i] = down << 1 | down | down >>> 1;
            }
        }

        /** Likewise for west and east. JDK 17 does not vectorise one loop that does all four. */
        private static void blockAcross(long[] above, long[] elves, long[] below, long[] west, long[] east) {
            for (int i = 0; i < elves.length; i++) {
                long column = above[i] | elves[i] | below[i];
                west[i] = column << 1;
                east[i] = column >>> 1;
            }
        }

        /** Replaces the tiles that are blocked in each direction by the elves that propose it. */
        private static void propose(long[] elves, long[] first, long[] second, long[] third, long[] fourth) {
            for (int i = 0; i < elves.length; i++) {
                long blocked1 = first[i];
                long blocked2 = second[i];
                long blocked3 = third[i];
                long blocked4 = fourth[i];
                long crowded = elves[i] & (blocked1 | blocked2 | blocked3 | blocked4);
                long after1 = crowded & blocked1;
                long after2 = after1 & blocked2;
                long after3 = after2 & blocked3;
                first[i] = crowded ^ after1;
                second[i] = after1 ^ after2;
                third[i] = after2 ^ after3;
                fourth[i] = after3 ^ (after3 & blocked4);
            }
        }

        /** Places all elves but those that propose north or south. */
        private static void moveAcross(
                long[] elves, long[] north, long[] south, long[] west, long[] east, long[] next) {
            for (int i = 0; i < elves.length; i++) {
                long staying = elves[i] ^ (north[i] | south[i] | west[i] | east[i]);
                long fromEast = west[i] >>> 1;
                long fromWest = east[i] << 1;
                long clash = fromEast & fromWest;
                next[i] = staying | (fromEast ^ fromWest) | clash << 1 | clash >>> 1;
            }
        }

        private static void arrive(long[] fromAbove, long[] fromBelow, long[] next, long[] clashes) {
            for (int i = 0; i < next.length; i++) {
                long down = fromAbove[i];
                long up = fromBelow[i];
                next[i] |= down ^ up;
                clashes[i] = down & up;
            }
        }

        private static void stepBack(long[] clashAbove, long[] clashBelow, long[] next) {
            for (int i = 0; i < next.length; i++) {
                next[i] |= clashAbove[i] | clashBelow[i];
            }
        }

        /** Renews each word's copies of its neighbours' columns. */
        private void stitch() {
            int rest = elves.length - height;
            Arrays.fill(west, 0, height, 0);
            System.arraycopy(elves, 0, west, height, rest);
            System.arraycopy(elves, height, east, 0, rest);
            Arrays.fill(east, rest, east.length, 0);
            stitch(elves, west, east);
        }

        private static void stitch(long[] elves, long[] west, long[] east) {
            for (int i = 0; i < elves.length; i++) {
                elves[i] = (west[i] >>> OWNED & WEST_COPY) | (elves[i] & OWN) | (east[i] << OWNED & EAST_COPY);
            }
        }

        /** Whether the last round changed anything. The search starts where it last succeeded. */
        boolean anyMoved() {
            for (int tried = 0; tried < elves.length; tried++) {
                if (((elves[lastMover] ^ previous[lastMover]) & OWN) != 0) {
                    return true;
                }
                lastMover = lastMover + 1 == elves.length ? 0 : lastMover + 1;
            }
            return false;
        }

        private void makeRoom() {
            Rectangle bounds = bounds();
            int across = Math.min(bounds.left, elves.length / height * OWNED - bounds.left - bounds.width);
            // The top and bottom rows stay empty, since they keep one strip from the next.
            int upright = Math.min(bounds.top, height - bounds.top - bounds.height) - 1;
            int room = Math.min(across, upright);
            if (room < ROUNDS_A_STITCH || previous == null) {
                centreOn(bounds);
                room = ROUNDS_A_STITCH;
            }
            roomUntil = rounds + room - room % ROUNDS_A_STITCH;
        }

        private void centreOn(Rectangle bounds) {
            int strips = (bounds.width + 2 * (4 + bounds.width / 64) + OWNED - 1) / OWNED;
            int left = bounds.left - (strips * OWNED - bounds.width) / 2;
            int margin = 6 + bounds.height / 64;
            int newHeight = bounds.height + 2 * margin;
            long[] window = allocate(strips, newHeight);
            for (int strip = 0; strip < strips; strip++) {
                int source = Math.floorDiv(left, OWNED) + strip;
                int shift = Math.floorMod(left, OWNED);
                for (int y = 0; y < bounds.height; y++) {
                    long row = own(source, bounds.top + y) >>> shift | own(source + 1, bounds.top + y) << OWNED - shift;
                    window[strip * newHeight + margin + y] = row & OWN;
                }
            }
            corner = corner.plus(left, bounds.top - margin);
            elves = window;
            height = newHeight;
            lastMover = 0;
            previous = new long[window.length];
            above = new long[window.length];
            below = new long[window.length];
            north = new long[window.length];
            south = new long[window.length];
            west = new long[window.length];
            east = new long[window.length];
        }

        private long own(int strip, int y) {
            int i = strip * height + y;
            return i >= 0 && i < elves.length ? elves[i] & OWN : 0;
        }

        /** The smallest rectangle around the elves, in the window's coordinates. It is empty if there are none. */
        Rectangle bounds() {
            int first = 0;
            int last = elves.length / height - 1;
            long westmost;
            while ((westmost = columnsInUse(first)) == 0) {
                if (first++ == last) {
                    return new Rectangle(0, 0, 0, 0);
                }
            }
            long eastmost;
            while ((eastmost = columnsInUse(last)) == 0) {
                last--;
            }
            int left = first * OWNED + Long.numberOfTrailingZeros(westmost);
            int right = last * OWNED + Long.SIZE - Long.numberOfLeadingZeros(eastmost);
            int top = 0;
            while (isEmptyRow(top)) {
                top++;
            }
            int bottom = height;
            while (isEmptyRow(bottom - 1)) {
                bottom--;
            }
            return new Rectangle(left - COPIED, top, right - left, bottom - top);
        }

        private long columnsInUse(int strip) {
            long columns = 0;
            for (int i = strip * height, end = i + height; i < end; i++) {
                columns |= elves[i];
            }
            return columns & OWN;
        }

        private boolean isEmptyRow(int y) {
            long row = 0;
            for (int i = y; i < elves.length; i += height) {
                row |= elves[i];
            }
            return (row & OWN) == 0;
        }

        Set<Point> positions() {
            Set<Point> positions = new HashSet<>();
            for (int i = 0; i < elves.length; i++) {
                for (long row = elves[i] & OWN; row != 0; row &= row - 1) {
                    positions.add(
                            corner.plus(i / height * OWNED + Long.numberOfTrailingZeros(row) - COPIED, i % height));
                }
            }
            return positions;
        }

        int population() {
            int count = 0;
            for (long word : elves) {
                count += Long.bitCount(word & OWN);
            }
            return count;
        }
    }
}
