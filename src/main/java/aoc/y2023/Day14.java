package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.math.Cycle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Weighs the round rocks of a platform after one tilt north, and after a billion spins of four tilts each.
 *
 * <p>The fixed rocks cut the platform into lanes. Round rocks are all alike, so a tilt need not roll them in order:
 * each just takes the next free place of its lane, and a tilt is O(rocks). The spins soon repeat, which lets the rest
 * be skipped.
 *
 * <pre>
 *   . O . O # . . O     west      O O . . # O . .
 *   lane 0    lane 1
 * </pre>
 */
@Title("Parabolic Reflector Dish")
public final class Day14 implements Solution<Grid> {
    private static final List<Direction> SPIN = List.of(Direction.UP, Direction.LEFT, Direction.DOWN, Direction.RIGHT);
    private static final int SPINS = 1_000_000_000;
    private static final int MOST_CELLS_REMEMBERED = 200_000_000;

    /** The lanes of one direction: which one each cell is in, and the cell at which each ends. */
    private record Tilt(int[] laneOf, int[] ends, int step) {
        static Tilt towards(Direction direction, Grid platform) {
            int step = platform.offset(direction);
            int[] laneOf = new int[platform.size()];
            IntList ends = new IntList();
            for (int end = 0; end < platform.size(); end++) {
                if (platform.get(end) != '#' && platform.get(end + step) == '#') {
                    for (int cell = end; platform.get(cell) != '#'; cell -= step) {
                        laneOf[cell] = ends.size();
                    }
                    ends.add(end);
                }
            }
            return new Tilt(laneOf, ends.toArray(), step);
        }

        void roll(int[] rocks) {
            int[] nextFree = ends.clone();
            for (int i = 0; i < rocks.length; i++) {
                int lane = laneOf[rocks[i]];
                rocks[i] = nextFree[lane];
                nextFree[lane] -= step;
            }
        }
    }

    /** The cells of the round rocks after so many spins. */
    private record Layout(int spins, BitSet cells) {
        static Layout of(int spins, int[] rocks) {
            BitSet cells = new BitSet();
            for (int rock : rocks) {
                cells.set(rock);
            }
            return new Layout(spins, cells);
        }
    }

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, ".#O").framed('#');
    }

    @Override
    public Long part1(Grid platform) {
        int[] rocks = roundRocks(platform);
        Tilt.towards(Direction.UP, platform).roll(rocks);
        return load(platform, Arrays.stream(rocks));
    }

    @Override
    public Long part2(Grid platform) {
        List<Tilt> tilts = SPIN.stream().map(way -> Tilt.towards(way, platform)).toList();
        int[] rocks = roundRocks(platform);
        Cycle<Layout> cycle = Cycle.find(
                Layout.of(0, rocks),
                last -> {
                    if (last.spins > MOST_CELLS_REMEMBERED / platform.size()) {
                        throw InputException.tooLarge("the rocks must repeat a layout within " + last.spins + " spins");
                    }
                    tilts.forEach(tilt -> tilt.roll(rocks));
                    return Layout.of(last.spins + 1, rocks);
                },
                Layout::cells);
        return load(platform, cycle.stateAfter(SPINS).cells.stream());
    }

    private static int[] roundRocks(Grid platform) {
        return IntStream.range(0, platform.size())
                .filter(cell -> platform.get(cell) == 'O')
                .toArray();
    }

    private static long load(Grid platform, IntStream rocks) {
        int southFrame = platform.height() - 1;
        return rocks.mapToLong(rock -> southFrame - rock / platform.width()).sum();
    }
}
