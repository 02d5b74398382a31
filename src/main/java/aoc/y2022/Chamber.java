package aoc.y2022;

import aoc.api.InputException;
import java.util.Arrays;

/**
 * Day 17's chamber, in which rocks fall one by one. Row 0 is the floor, and bit x of a row is set if column x holds
 * rock. For each row that a rock passes, {@link Rock#placesAt} gives all the columns where it fits, and that one set
 * settles both whether it can fall into the row and whether the next jet can move it there.
 */
final class Chamber {
    private static final int START_COLUMN = 2;
    private static final int START_GAP = 3;
    private static final int MOST_ROCKS = 20_000_000;
    private static final long MOST_ROWS_FALLEN = 400_000_000;

    /** Where a rock is: its left edge is in column {@code x} and its bottom in row {@code y}. */
    record Position(Rock rock, int x, int y) {}

    private final byte[] jets;
    private byte[] rows = new byte[4096];
    private int height;
    private int rocks;
    private int nextJet;
    private long rowsFallen;

    /** An empty chamber. Each jet is -1 for a push to the left, or 1 for one to the right. */
    Chamber(byte[] jets) {
        this.jets = jets;
        rows[0] = (1 << Rock.CHAMBER_WIDTH) - 1;
    }

    /** Lets the next rock fall until it rests, and tells where that is. */
    Position drop() {
        if (rocks >= MOST_ROCKS || rowsFallen > MOST_ROWS_FALLEN) {
            throw InputException.tooLarge(
                    "the tower does not provably repeat within 20 million rocks or 400 million rows fallen");
        }
        Position rest = fallTo(0);
        rest.rock.settle(rows, rest.x, rest.y);
        nextJet += startRow() - rest.y + 1; // one push in each row
        if (nextJet >= jets.length) {
            nextJet %= jets.length;
        }
        rowsFallen += height + 1 - rest.y;
        height = Math.max(height, rest.y + rest.rock.height() - 1);
        rocks++;
        if (startRow() + Rock.TALLEST > rows.length) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
        }
        return rest;
    }

    /** Where the next rock is once it has come to rest, or has been pushed in row {@code lowest} of the tower. */
    Position fallTo(int lowest) {
        Rock rock = Rock.SHAPES.get(rocks % Rock.SHAPE_COUNT);
        int x = START_COLUMN;
        int jet = nextJet;
        int places = rock.placesAt(rows, startRow());
        // Above the tower only the walls are in the way, so the places stay the same.
        for (int row = 0; row < START_GAP; row++, jet = after(jet)) {
            x = pushed(x, jets[jet], places);
        }
        for (int y = height + 1; ; y--, jet = after(jet)) {
            x = pushed(x, jets[jet], places);
            places = rock.placesAt(rows, y - 1);
            if (y == lowest || (places >> x & 1) == 0) {
                return new Position(rock, x, y);
            }
        }
    }

    /** Moves one step if the rock fits where the jet would put it, and none otherwise. */
    private static int pushed(int x, int step, int places) {
        return x + step * (places >> (x + step) & 1);
    }

    private int after(int jet) {
        return jet + 1 == jets.length ? 0 : jet + 1;
    }

    /** Drops rocks until there are this many in all. */
    Chamber fillTo(long count) {
        while (rocks < count) {
            drop();
        }
        return this;
    }

    private int startRow() {
        return height + START_GAP + 1;
    }

    int height() {
        return height;
    }

    int rocks() {
        return rocks;
    }

    int nextJet() {
        return nextJet;
    }

    /** How far all the rocks together have fallen below the top of the tower. */
    long rowsFallen() {
        return rowsFallen;
    }

    /** A copy of the rows from the floor to the top of the tower. */
    byte[] tower() {
        return Arrays.copyOf(rows, height + 1);
    }

    /** Whether the top of this tower looks like all the rows of an earlier one from row {@code lowest} up. */
    boolean endsLike(byte[] earlier, int lowest) {
        return Arrays.equals(earlier, lowest, earlier.length, rows, height + 1 - (earlier.length - lowest), height + 1);
    }
}
