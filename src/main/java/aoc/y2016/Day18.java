package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Counts the safe tiles of a room in which each row of traps follows from the row before.
 *
 * <p>The four rules come to one: a tile is a trap when just one of the two tiles diagonally above it is. With a bit for
 * each tile, the next row is this one shifted left, xor this one shifted right. O(rows).
 *
 * <p>A tile in an even column depends only on odd columns, and the reverse. So the even columns go in one long and the
 * odd ones in another, and no bit has to carry between them. That allows 128 columns. The params {@code rows1} and
 * {@code rows2} are the numbers of rows.
 */
@Title("Like a Rogue")
public final class Day18 implements Solution<Day18.Room> {
    private static final int MAX_WIDTH = 2 * Long.SIZE;
    private static final int EXAMPLE_WIDTH = 10;

    /** The first row, and how many rows each part counts. */
    public record Room(String firstRow, int fewRows, int manyRows) {}

    @Override
    public Room parse(Input input) {
        String row = input.parseLine(line -> line.nextRun(".^"));
        if (row.length() > MAX_WIDTH) {
            throw InputException.tooLarge("a row has at most " + MAX_WIDTH + " tiles");
        }
        int usual = 40;
        if (row.length() == EXAMPLE_WIDTH && !input.hasParam("rows1")) {
            input.note("the row has 10 tiles, so rows1 is taken as 10; set it with --param rows1=N");
            usual = 10;
        }
        return new Room(
                row,
                input.param("rows1", usual, 1, Integer.MAX_VALUE),
                input.param("rows2", 400_000, 1, Integer.MAX_VALUE));
    }

    @Override
    public Long part1(Room room) {
        return safeTiles(room.firstRow, room.fewRows);
    }

    @Override
    public Long part2(Room room) {
        return safeTiles(room.firstRow, room.manyRows);
    }

    private static long safeTiles(String firstRow, int rows) {
        String allTraps = "^".repeat(firstRow.length());
        long evenColumns = traps(allTraps, 0);
        long oddColumns = traps(allTraps, 1);
        long even = traps(firstRow, 0);
        long odd = traps(firstRow, 1);
        long traps = 0;
        for (int row = 0; row < rows; row++) {
            traps += Long.bitCount(even) + Long.bitCount(odd);
            long nextEven = (odd ^ odd << 1) & evenColumns;
            odd = (even ^ even >>> 1) & oddColumns;
            even = nextEven;
        }
        return (long) rows * firstRow.length() - traps;
    }

    /** A bit for every second tile, set for a trap. */
    private static long traps(String row, int firstColumn) {
        long bits = 0;
        for (int x = firstColumn; x < row.length(); x += 2) {
            bits |= row.charAt(x) == '^' ? 1L << x / 2 : 0;
        }
        return bits;
    }
}
