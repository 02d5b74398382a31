package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.math.Cycle;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Weighs the round rocks of a platform after one tilt north, and after a billion spins of four tilts each.
 *
 * <p>The fixed rocks cut the platform into lanes, and a tilt stacks the round rocks of each lane at its end.
 *
 * <pre>
 *   . O . O # . . O     west      O O . . # O . .
 *   lane 0    lane 1
 * </pre>
 *
 * <p>One spin is much like the last, so each direction keeps its stacks, and only pushes or pops for the cells that
 * differ from the last time. A tilt is O(changes + cells / 64). The spins soon repeat, which lets the rest be skipped.
 */
@Title("Parabolic Reflector Dish")
public final class Day14 implements Solution<Grid> {
    private static final List<Direction> SPIN = List.of(Direction.UP, Direction.LEFT, Direction.DOWN, Direction.RIGHT);
    private static final int SPINS = 1_000_000_000;
    private static final int MOST_CELLS_REMEMBERED = 200_000_000;

    /** The cells of the round rocks after so many spins. */
    private record Layout(int spins, BitSet rocks) {}

    /** The lanes of one direction, with the stacks that its last tilt left in them. */
    private static final class Tilt {
        private final int step;
        private final int[] laneOf;
        private final IntList nextFree = new IntList();
        private final BitSet stacked = new BitSet();
        private BitSet lastRocks = new BitSet();

        Tilt(Grid platform, Direction direction) {
            step = platform.offset(direction);
            laneOf = new int[platform.size()];
            for (int end = 0; end < platform.size(); end++) {
                if (platform.get(end) != '#' && platform.get(end + step) == '#') {
                    for (int cell = end; platform.get(cell) != '#'; cell -= step) {
                        laneOf[cell] = nextFree.size();
                    }
                    nextFree.add(end);
                }
            }
        }

        /** Where these rocks come to rest. The caller must not change them afterwards. */
        BitSet roll(BitSet rocks) {
            BitSet changed = (BitSet) rocks.clone();
            changed.xor(lastRocks);
            for (int cell = changed.nextSetBit(0); cell >= 0; cell = changed.nextSetBit(cell + 1)) {
                int lane = laneOf[cell];
                int free = nextFree.get(lane);
                if (rocks.get(cell)) {
                    stacked.set(free);
                    nextFree.set(lane, free - step);
                } else {
                    stacked.clear(free + step);
                    nextFree.set(lane, free + step);
                }
            }
            lastRocks = rocks;
            return (BitSet) stacked.clone();
        }
    }

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, ".#O").framed('#');
    }

    @Override
    public Long part1(Grid platform) {
        return load(platform, new Tilt(platform, Direction.UP).roll(roundRocks(platform)));
    }

    @Override
    public Long part2(Grid platform) {
        List<Tilt> tilts = SPIN.stream().map(way -> new Tilt(platform, way)).toList();
        int mostSpins = MOST_CELLS_REMEMBERED / platform.size();
        Cycle<Layout> cycle =
                Cycle.find(new Layout(0, roundRocks(platform)), last -> spin(last, tilts, mostSpins), Layout::rocks);
        return load(platform, cycle.stateAfter(SPINS).rocks);
    }

    private static Layout spin(Layout last, List<Tilt> tilts, int mostSpins) {
        if (last.spins == mostSpins) {
            throw InputException.tooLarge("the rocks must repeat a layout within " + mostSpins + " spins");
        }
        BitSet rocks = last.rocks;
        for (Tilt tilt : tilts) {
            rocks = tilt.roll(rocks);
        }
        return new Layout(last.spins + 1, rocks);
    }

    private static BitSet roundRocks(Grid platform) {
        BitSet rocks = new BitSet();
        IntStream.range(0, platform.size())
                .filter(cell -> platform.get(cell) == 'O')
                .forEach(rocks::set);
        return rocks;
    }

    private static long load(Grid platform, BitSet rocks) {
        int southFrame = platform.height() - 1;
        return rocks.stream()
                .mapToLong(rock -> southFrame - rock / platform.width())
                .sum();
    }
}
