package aoc.y2020;

import aoc.api.InputException;
import aoc.kit.geometry.BitGrid;
import aoc.kit.hex.Hex;
import java.util.Arrays;
import java.util.Set;

/**
 * Lays out the black tiles of {@link Day24} as bits, in axial coordinates. Black spreads one tile a day, so tiles that
 * are far enough apart never meet, and wider gaps between rows or columns are narrowed to save room.
 */
final class LobbyFloor {
    private static final long MAX_AREA = 64_000_000;

    private LobbyFloor() {}

    /** One or more black tiles, with a white margin around them that is too wide to cross in the days to come. */
    static BitGrid of(Set<Hex> black, int margin) {
        int[] columns = black.stream().mapToInt(Hex::q).toArray();
        int[] rows = black.stream().mapToInt(Hex::r).toArray();
        long width = closeGaps(columns, margin);
        long height = closeGaps(rows, margin);
        if ((width + Long.SIZE) * height > MAX_AREA) {
            throw InputException.tooLarge("the black tiles may span at most " + MAX_AREA + " tiles of floor");
        }
        BitGrid floor = new BitGrid((int) width, (int) height);
        for (int i = 0; i < columns.length; i++) {
            floor.set(columns[i], rows[i]);
        }
        return floor;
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
}
