package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.parallel.Parallel;
import aoc.kit.search.GridDistances;
import aoc.kit.search.GridSearch;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts the cheats that save enough time on a racetrack, where a cheat passes through walls for 2 steps, or for 20.
 *
 * <p>Two searches give each cell its time from the start and its time to the end, so the track may even branch. A race
 * with a cheat from a to b takes {@code fromStart[a] + distance(a, b) + toEnd[b]}. All cheats of one shape, such as
 * 3 right and 1 down, are counted together by laying one array over the other, shifted. That loop has no branch, so the
 * processor takes several cells at once. O(cells * length^2).
 *
 * <p>The parameter {@code saving}, the least time that a cheat must save, is 100.
 */
@Title("Race Condition")
public final class Day20 implements Solution<Day20.Race> {
    private static final int SHORT_CHEAT = 2;
    private static final int LONG_CHEAT = 20;

    /** The time of a cell off the track: longer than any race, and two of them still fit in an int. */
    private static final int NEVER = Integer.MAX_VALUE / 4;

    /** The times of the cells, in rows that are padded so that no cheat reaches round, and the time to beat. */
    public record Race(int[] fromStart, int[] toEnd, int rowLength, int timeToBeat) {}

    @Override
    public Race parse(Input input) {
        Grid track = Grid.parse(input, "#.SE", "SE");
        int saving = input.param("saving", 100, 1, NEVER);
        int rowLength = track.width() + LONG_CHEAT;
        int[] fromStart = timesFrom('S', track, rowLength);
        Point end = track.pointOf('E');
        int honest = fromStart[end.y() * rowLength + end.x()];
        if (honest == NEVER) {
            throw InputException.noAnswer("no track leads from S to E");
        }
        return new Race(fromStart, timesFrom('E', track, rowLength), rowLength, honest - saving + 1);
    }

    private static int[] timesFrom(char mark, Grid track, int rowLength) {
        GridDistances distances =
                GridSearch.from(track, track.pointOf(mark)).walls("#").distances();
        int[] times = new int[rowLength * track.height()];
        Arrays.fill(times, NEVER);
        for (int y = 0; y < track.height(); y++) {
            for (int x = 0; x < track.width(); x++) {
                times[y * rowLength + x] = distances.getOrDefault(x, y, NEVER);
            }
        }
        return times;
    }

    @Override
    public Long part1(Race race) {
        return IntStream.rangeClosed(-SHORT_CHEAT, SHORT_CHEAT)
                .mapToLong(dy -> cheats(race, SHORT_CHEAT, dy))
                .sum();
    }

    @Override
    public Long part2(Race race) {
        return Parallel.sum(2 * LONG_CHEAT + 1, row -> cheats(race, LONG_CHEAT, row - LONG_CHEAT));
    }

    /** The good cheats of up to this length that end dy rows below their start. */
    private static long cheats(Race race, int length, int dy) {
        long count = 0;
        int reach = length - Math.abs(dy);
        for (int dx = -reach; dx <= reach; dx++) {
            int timeLeft = race.timeToBeat - Math.abs(dx) - Math.abs(dy);
            count += sumsBelow(timeLeft, race.fromStart, race.toEnd, dy * race.rowLength + dx);
        }
        return count;
    }

    private static int sumsBelow(int limit, int[] first, int[] second, int shift) {
        int count = 0;
        int end = Math.min(first.length, second.length - shift);
        for (int i = Math.max(0, -shift); i < end; i++) {
            count += oneIfNegative(first[i] + second[i + shift] - limit);
        }
        return count;
    }

    private static int oneIfNegative(int value) {
        return value >>> (Integer.SIZE - 1);
    }
}
