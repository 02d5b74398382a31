package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.search.IntSearch;

/**
 * Finds the least risky path from corner to corner of a cave, and of one that is five times as wide and as high.
 *
 * <p>This is Dijkstra's search, since the best path may also lead up or left. A step costs at most 9, so the search
 * can keep its queue in a bucket for each cost, and takes O(positions).
 */
@Title("Chiton")
public final class Day15 implements Solution<Grid> {
    private static final int HIGHEST_RISK = 9;
    private static final byte WALL = 0;
    private static final int MOST_POSITIONS = 250_000;

    @Override
    public Grid parse(Input input) {
        Grid tile = Grid.parse(input, "123456789");
        if (tile.size() > MOST_POSITIONS) {
            throw InputException.tooLarge("the map may have at most " + MOST_POSITIONS + " positions");
        }
        return tile;
    }

    @Override
    public Integer part1(Grid tile) {
        return lowestRisk(tile, 1);
    }

    @Override
    public Integer part2(Grid tile) {
        return lowestRisk(tile, 5);
    }

    private static int lowestRisk(Grid tile, int repeats) {
        int width = tile.width() * repeats + 2;
        byte[] risks = walledCave(tile, repeats, width);
        int topLeft = width + 1;
        int bottomRight = risks.length - width - 2;
        int[] moves = {1, width, -1, -width};
        return IntSearch.from(risks.length, topLeft)
                .dijkstra((at, step) -> {
                    for (int move : moves) {
                        if (risks[at + move] != WALL) {
                            step.to(at + move, risks[at + move]);
                        }
                    }
                })
                .costTo(at -> at == bottomRight)
                .orElseThrow();
    }

    /** The risks row by row, with a wall all round that {@code width} includes. */
    private static byte[] walledCave(Grid tile, int repeats, int width) {
        int rows = tile.height() * repeats;
        byte[] risks = new byte[width * (rows + 2)];
        for (int y = 0; y < rows; y++) {
            int at = (y + 1) * width + 1;
            int tileY = y % tile.height();
            for (int across = 0; across < repeats; across++) {
                int rise = y / tile.height() + across;
                for (int x = 0; x < tile.width(); x++) {
                    risks[at++] = (byte) ((tile.digit(x, tileY) + rise - 1) % HIGHEST_RISK + 1);
                }
            }
        }
        return risks;
    }
}
