package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.EnumMap;
import java.util.Map;

/**
 * The ground inside the walls of day 24.
 *
 * @param entrance the column of the top opening; -1 or {@code width} if it is in a corner
 * @param exit the column of the bottom opening, likewise
 * @param byWind where the blizzards that blow each way are at minute 0
 */
record Valley(int width, int height, int entrance, int exit, Map<Direction, BitGrid> byWind) {
    private static final long MAX_TILES = 1 << 27;

    static Valley parse(Input input) {
        Grid map = Grid.parse(input, "#.^v<>");
        if (map.width() < 3 || map.height() < 2) {
            throw input.errorAt(0, "expected a valley with a wall on each side");
        }
        int width = map.width() - 2;
        int height = map.height() - 2;
        if ((width + 63L) / 64 * 64 * height > MAX_TILES) {
            throw InputException.tooLarge(
                    "the valley may cover " + MAX_TILES + " tiles, its width rounded up to a multiple of 64");
        }
        int entrance = opening(input, map, 0);
        for (int y = 1; y <= height; y++) {
            int secondWall = map.row(y).indexOf('#', 1);
            if (map.get(0, y) != '#') {
                throw expected(input, map, 0, y, "'#'");
            } else if (secondWall < 0) {
                throw expected(input, map, width + 1, y, "'#'");
            } else if (secondWall <= width) {
                throw expected(input, map, secondWall, y, "'.', '^', 'v', '<' or '>'");
            }
        }
        Map<Direction, BitGrid> byWind = new EnumMap<>(Direction.class);
        for (Direction wind : Direction.values()) {
            byWind.put(wind, new BitGrid(width, height).orShifted(BitGrid.of(map, wind.arrow()), -1, -1));
        }
        return new Valley(width, height, entrance, opening(input, map, height + 1), byWind);
    }

    private static int opening(Input input, Grid map, int y) {
        int opening = map.row(y).indexOf('.');
        for (int x = 0; x < map.width(); x++) {
            if (x != opening && map.get(x, y) != '#') {
                throw expected(input, map, x, y, "'#'");
            }
        }
        if (opening < 0) {
            throw input.errorAt(y * (map.width() + 1), "this wall needs an opening");
        }
        return opening - 1;
    }

    private static InputException expected(Input input, Grid map, int x, int y, String what) {
        return input.cursor().moveTo(y * (map.width() + 1) + x).expected(what);
    }

    BitGrid blizzards(Direction wind) {
        return byWind.get(wind);
    }

    /** The tile just inside the top or the bottom opening. It is off the ground if that opening leads nowhere. */
    Point tileBesideOpening(Direction side) {
        return side == Direction.UP ? new Point(entrance, 0) : new Point(exit, height - 1);
    }
}
