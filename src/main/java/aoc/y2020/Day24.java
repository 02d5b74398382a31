package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.hex.Hex;
import aoc.kit.hex.PointyTop;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Each line walks to a hexagonal tile and flips it. Then the floor lives for 100 days: a tile is black tomorrow if two
 * of its neighbours are black, or if it and exactly one neighbour are.
 *
 * <p>In axial coordinates the floor is a square grid in which two of the diagonals do not count. With a row as bits,
 * the six neighbours of 64 tiles are six shifted words, and they are counted all at once.
 *
 * <pre>
 *   . # #      the row above
 *   # o #
 *   # # .      the row below
 * </pre>
 *
 * <p>Black spreads one tile a day, so tiles that are more than twice the days apart never meet, and such gaps are closed
 * up first. The time is O(days * area / 64), and the area is limited to 64 million tiles.
 */
@Title("Lobby Layout")
public final class Day24 implements Solution<Day24.Lobby> {
    private static final long MAX_AREA = 64_000_000;
    private static final int MAX_DAYS = 1_000;

    /** The black tiles, and how many days the exhibit runs. */
    public record Lobby(Set<Hex> black, int days) {}

    @Override
    public Lobby parse(Input input) {
        Set<Hex> black = new HashSet<>();
        Cursor cursor = input.cursor();
        do {
            Hex tile = Hex.ORIGIN;
            do {
                tile = tile.move(step(cursor));
            } while (!cursor.skip('\n'));
            if (!black.add(tile)) {
                black.remove(tile);
            }
        } while (cursor.hasNext());
        int days = input.param("days", 100);
        if (days < 0 || days > MAX_DAYS) {
            throw new InputException("the parameter days must be from 0 to " + MAX_DAYS);
        }
        return new Lobby(black, days);
    }

    private static PointyTop step(Cursor cursor) {
        return switch (cursor.nextOf("ewns")) {
            case 0 -> PointyTop.E;
            case 1 -> PointyTop.W;
            case 2 -> cursor.nextOf("ew") == 0 ? PointyTop.NE : PointyTop.NW;
            default -> cursor.nextOf("ew") == 0 ? PointyTop.SE : PointyTop.SW;
        };
    }

    @Override
    public Integer part1(Lobby lobby) {
        return lobby.black.size();
    }

    @Override
    public Integer part2(Lobby lobby) {
        if (lobby.black.isEmpty()) {
            return 0;
        }
        Floor floor = new Floor(lobby);
        for (int day = 0; day < lobby.days; day++) {
            floor.passDay();
        }
        return floor.blackTiles();
    }

    /** A bit for each tile, with a white margin that the black never crosses. */
    static final class Floor {
        private final int wordsInRow;
        private long[] today;
        private long[] tomorrow;
        private int firstRow;
        private int lastRow;

        Floor(Lobby lobby) {
            int margin = lobby.days + 2;
            int[] columns = new int[lobby.black.size()];
            int[] rows = new int[columns.length];
            int count = 0;
            for (Hex tile : lobby.black) {
                columns[count] = tile.q();
                rows[count++] = tile.r();
            }
            long width = closeGaps(columns, margin);
            long height = closeGaps(rows, margin);
            if ((width + Long.SIZE) * height > MAX_AREA) {
                throw InputException.tooLarge("the black tiles may span at most " + MAX_AREA + " tiles of floor");
            }
            wordsInRow = (int) (width / Long.SIZE + 1);
            today = new long[wordsInRow * (int) height];
            tomorrow = new long[today.length];
            for (int i = 0; i < count; i++) {
                today[rows[i] * wordsInRow + columns[i] / Long.SIZE] |= 1L << columns[i];
            }
            firstRow = margin;
            lastRow = (int) height - margin - 1;
        }

        /** Moves the coordinates to start at the margin, with no gap over two margins, and gives the room needed. */
        private static long closeGaps(int[] coordinates, int margin) {
            int[] sorted = coordinates.clone();
            Arrays.sort(sorted);
            int[] moved = new int[sorted.length];
            moved[0] = margin;
            for (int i = 1; i < sorted.length; i++) {
                moved[i] = moved[i - 1] + Math.min(sorted[i] - sorted[i - 1], 2 * margin);
            }
            for (int i = 0; i < coordinates.length; i++) {
                coordinates[i] = moved[Arrays.binarySearch(sorted, coordinates[i])];
            }
            return moved[moved.length - 1] + margin + 1;
        }

        void passDay() {
            int end = (++lastRow + 1) * wordsInRow;
            for (int i = --firstRow * wordsInRow; i < end; i++) {
                long west = fromWest(i);
                long east = fromEast(i);
                long northWest = today[i - wordsInRow];
                long northEast = fromEast(i - wordsInRow);
                long southWest = fromWest(i + wordsInRow);
                long southEast = today[i + wordsInRow];
                // Each trio is added to a bit of ones and a bit of twos.
                long ones = west ^ northWest ^ northEast;
                long twos = west & northWest | northEast & (west | northWest);
                long moreOnes = east ^ southWest ^ southEast;
                long moreTwos = east & southWest | southEast & (east | southWest);
                long one = (ones ^ moreOnes) & ~(twos | moreTwos);
                long two = ones & moreOnes & ~(twos | moreTwos) | ~(ones | moreOnes) & (twos ^ moreTwos);
                tomorrow[i] = two | one & today[i];
            }
            long[] past = today;
            today = tomorrow;
            tomorrow = past;
        }

        private long fromWest(int word) {
            return today[word] << 1 | today[word - 1] >>> 63;
        }

        private long fromEast(int word) {
            return today[word] >>> 1 | today[word + 1] << 63;
        }

        int blackTiles() {
            int count = 0;
            for (long tiles : today) {
                count += Long.bitCount(tiles);
            }
            return count;
        }
    }
}
