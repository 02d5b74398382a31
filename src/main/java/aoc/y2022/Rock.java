package aoc.y2022;

import java.util.List;

/**
 * One of day 17's five shapes. A falling rock's place is the column of its left edge, and a set of places has bit x
 * set for column x, as a row of the chamber has for the columns that hold rock.
 */
final class Rock {
    static final int CHAMBER_WIDTH = 7;
    static final int TALLEST = 4;

    /** The shapes in the order in which they fall, each drawn from its bottom row up. */
    static final List<Rock> SHAPES = List.of(
            new Rock("####"),
            new Rock(".#.", "###", ".#."),
            new Rock("###", "..#", "..#"),
            new Rock("#", "#", "#", "#"),
            new Rock("##", "##"));

    static final int SHAPE_COUNT = SHAPES.size();

    private static final int ROW_PATTERNS = 1 << CHAMBER_WIDTH;

    private final int[] rows;

    /** For each row of the rock and each pattern of a chamber row, the places where the two do not collide. */
    private final byte[] clear = new byte[TALLEST * ROW_PATTERNS];

    private Rock(String... drawing) {
        rows = new int[drawing.length];
        int width = drawing[0].length();
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < width; x++) {
                rows[y] |= drawing[y].charAt(x) == '#' ? 1 << x : 0;
            }
        }
        for (int y = 0; y < TALLEST; y++) {
            for (int pattern = 0; pattern < ROW_PATTERNS; pattern++) {
                for (int x = 0; x + width <= CHAMBER_WIDTH; x++) {
                    if (y >= rows.length || (rows[y] << x & pattern) == 0) {
                        clear[y * ROW_PATTERNS + pattern] |= (byte) (1 << x);
                    }
                }
            }
        }
    }

    int height() {
        return rows.length;
    }

    /** Whether the shape has rock at {@code x, y}, counted from its bottom left corner. */
    boolean covers(int x, int y) {
        return (rows[y] >> x & 1) != 0;
    }

    /** The places, between the walls, where this rock fits with its bottom in row {@code y} of the chamber. */
    int placesAt(byte[] chamber, int y) {
        int places = -1;
        for (int row = 0; row < TALLEST; row++) {
            places &= clear[row * ROW_PATTERNS + chamber[y + row]];
        }
        return places;
    }

    /** Leaves this rock in the chamber, with its bottom left corner at {@code x, y}. */
    void settle(byte[] chamber, int x, int y) {
        for (int row = 0; row < rows.length; row++) {
            chamber[y + row] |= (byte) (rows[row] << x);
        }
    }
}
