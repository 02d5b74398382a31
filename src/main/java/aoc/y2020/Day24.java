package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;
import aoc.kit.hex.Hex;
import aoc.kit.hex.PointyTop;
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
 * <p>That takes O(days * area / 64).
 *
 * <p>The black tiles, with the wide gaps between them closed up, may span 64 million cells. The parameter {@code days}
 * replaces the 100.
 */
@Title("Lobby Layout")
public final class Day24 implements Solution<Day24.Lobby> {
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
        int margin = lobby.days + 2;
        BitGrid today = LobbyFloor.of(lobby.black, margin);
        BitGrid tomorrow = today.copy();
        for (int day = 1; day <= lobby.days; day++) {
            // Black spreads one row a day, so the rest of the margin is still white.
            for (int y = margin - day; y < today.height() - margin + day; y++) {
                for (int word = 0; word < today.wordsPerRow(); word++) {
                    tomorrow.setWord(word, y, blackTomorrow(today, word, y));
                }
            }
            BitGrid past = today;
            today = tomorrow;
            tomorrow = past;
        }
        return (int) today.count();
    }

    /** Applies the rule to the 64 tiles of one word. */
    private static long blackTomorrow(BitGrid floor, int word, int y) {
        long west = toTheWest(floor, word, y);
        long east = toTheEast(floor, word, y);
        long northWest = floor.word(word, y - 1);
        long northEast = toTheEast(floor, word, y - 1);
        long southWest = toTheWest(floor, word, y + 1);
        long southEast = floor.word(word, y + 1);
        // Three neighbours add up to a number of two binary digits: the ones and the twos.
        long ones = west ^ northWest ^ northEast;
        long twos = west & northWest | northEast & (west | northWest);
        long moreOnes = east ^ southWest ^ southEast;
        long moreTwos = east & southWest | southEast & (east | southWest);
        long one = (ones ^ moreOnes) & ~(twos | moreTwos);
        long two = ones & moreOnes & ~(twos | moreTwos) | ~(ones | moreOnes) & (twos ^ moreTwos);
        return two | one & floor.word(word, y);
    }

    /** For each tile of a word, whether the tile to its west is black. */
    private static long toTheWest(BitGrid floor, int word, int y) {
        return floor.word(word, y) << 1 | (word > 0 ? floor.word(word - 1, y) >>> 63 : 0);
    }

    private static long toTheEast(BitGrid floor, int word, int y) {
        return floor.word(word, y) >>> 1 | (word + 1 < floor.wordsPerRow() ? floor.word(word + 1, y) << 63 : 0);
    }
}
