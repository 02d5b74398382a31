package aoc.y2020;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Picture;
import aoc.kit.hex.Hex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The lobby's floor, day by day. A tile that has just turned black is tinted. */
public final class Day24Picture implements Picture {
    private static final int WHITE = 0xEDE6D6;
    private static final int BLACK = 0x24283F;
    private static final int JUST_BLACK = 0x2F7F8F;
    private static final long MOST_TILES = 50_000_000;

    @Override
    public void draw(Input input, int part, Canvas canvas) {
        Day24.Lobby lobby = new Day24().parse(input);
        canvas.hexagons();
        canvas.colour('.', WHITE);
        // The reference tile is always in the picture.
        canvas.set(0, 0, '.');
        Set<Hex> black = lobby.black();
        Set<Hex> before = black;
        long tiles = 0;
        for (int day = 0; day <= (part == 1 ? 0 : lobby.days()); day++) {
            if (day > 0) {
                before = black;
                black = nextDay(before);
            }
            tiles += black.size();
            if (tiles > MOST_TILES) {
                throw InputException.tooLarge(
                        "the picture covers at most " + MOST_TILES + " black tiles over all days");
            }
            for (Hex tile : before) {
                canvas.set(tile.q(), tile.r(), '.');
            }
            for (Hex tile : black) {
                canvas.set(tile.q(), tile.r(), '#', before.contains(tile) ? BLACK : JUST_BLACK);
            }
            canvas.caption(black.size() + " black tiles" + (day == 0 ? "" : " on day " + day));
            canvas.frame();
        }
    }

    private static Set<Hex> nextDay(Set<Hex> black) {
        Map<Hex, Integer> blackNeighbours = new HashMap<>();
        black.forEach(tile -> tile.neighbours().forEach(next -> blackNeighbours.merge(next, 1, Integer::sum)));
        Set<Hex> next = new HashSet<>();
        blackNeighbours.forEach((tile, count) -> {
            if (count == 2 || count == 1 && black.contains(tile)) {
                next.add(tile);
            }
        });
        return next;
    }
}
