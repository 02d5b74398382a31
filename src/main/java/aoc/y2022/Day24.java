package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.BitGrid;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Point;
import aoc.kit.math.Numbers;

/**
 * Finds the quickest way across a valley of moving blizzards, and back, and across again.
 *
 * <p>Keep every tile that the expedition could be on, as a grid of bits. In a minute that set spreads one step, and
 * loses the tiles under a blizzard. The blizzards that blow one way are the first minute's map of them, shifted by the
 * number of minutes and wrapped round.
 *
 * <pre>
 *   could be on     spreads to     blizzards     could then be on
 *      .E..            EEE.          ..&gt;.             EE..
 *      ....            .E..          .^..             ....
 * </pre>
 *
 * <p>Blizzards never enter the two openings, so it is always safe to wait in one. The earliest arrival is therefore
 * the best start for the next trip. It also means that when the blizzards repeat, after lcm(width, height) minutes,
 * the set has all the tiles that it had before. If it has no new one, there is no way through.
 *
 * <p>Time is O(minutes * area / 64). A trip is given up after 5 * 10^10 tiles over all its minutes.
 *
 * <p>The valley may cover 134 million tiles, its width rounded up to a multiple of 64.
 */
@Title("Blizzard Basin")
public final class Day24 implements Solution<Valley> {
    private static final long MAX_TILES_IN_ALL = 50_000_000_000L;
    private static final Direction[] WAYS = Direction.values();

    @Override
    public Valley parse(Input input) {
        return Valley.parse(input);
    }

    @Override
    public Long part1(Valley valley) {
        return cross(valley, Direction.DOWN, 0, MAX_TILES_IN_ALL);
    }

    @Override
    public Long part2(Valley valley) {
        long there = cross(valley, Direction.DOWN, 0, MAX_TILES_IN_ALL);
        long back = cross(valley, Direction.UP, there, MAX_TILES_IN_ALL);
        return cross(valley, Direction.DOWN, back, MAX_TILES_IN_ALL);
    }

    /** The first minute at which an expedition that is ready at {@code start} can be in the other opening. */
    static long cross(Valley valley, Direction heading, long start, long maxTiles) {
        if (valley.height() == 0 && valley.entrance() == valley.exit()) {
            return start + 1;
        }
        Point first = valley.tileBesideOpening(heading.opposite());
        Point last = valley.tileBesideOpening(heading);
        BitGrid reached = new BitGrid(valley.width(), valley.height());
        if (!reached.contains(first) || !reached.contains(last)) {
            throw noWay(heading);
        }
        BitGrid spare = reached.copy();
        long period = Numbers.lcm(valley.width(), valley.height());
        long lastMinute = start + maxTiles / (64L * reached.wordsPerRow() * reached.height());
        long tilesAPeriodAgo = 0;
        long minute = start;
        while (!reached.get(last)) {
            if (minute == lastMinute) {
                throw InputException.tooLarge("no way is found by minute " + lastMinute + "; a trip may search "
                        + maxTiles + " tiles over all its minutes");
            }
            minute++;
            spare.setTo(reached);
            for (Direction step : WAYS) {
                reached.orShifted(spare, step.dx(), step.dy());
            }
            reached.set(first);
            for (Direction wind : WAYS) {
                reached.andNot(spare.setToWrapped(valley.blizzards(wind), wind.dx() * minute, wind.dy() * minute));
            }
            if ((minute - start) % period == 0) {
                if (reached.count() == tilesAPeriodAgo) {
                    throw noWay(heading);
                }
                tilesAPeriodAgo = reached.count();
            }
        }
        return minute + 1;
    }

    private static InputException noWay(Direction heading) {
        String goal = heading == Direction.DOWN ? "to the goal" : "back to the start";
        return InputException.noAnswer("no way leads " + goal);
    }
}
