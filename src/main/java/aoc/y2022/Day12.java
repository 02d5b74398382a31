package aoc.y2022;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;

/**
 * Finds the fewest steps to the top of a hill, climbing at most one level a step: from S, and from any lowest square.
 *
 * <p>Both climbs end at E, so one breadth-first search walks down from there with the rule reversed: a step may drop
 * one level at most, and rise any number. The first square of elevation a that it reaches answers part 2, and S
 * answers part 1.
 *
 * <pre>
 *   w x y E      3 2 1 0
 *   v z x w      4 3 2 3      steps from E
 * </pre>
 *
 * <p>A square that is reached is overwritten with something too low to step down to, as is a frame round the map, so
 * one comparison decides each step. Time is O(n), for any width and height.
 */
@Title("Hill Climbing Algorithm")
public final class Day12 implements Solution<Day12.Climbs> {
    private static final int NO_PATH = -1;
    private static final char CLOSED = ' ';

    /** The fewest steps to E from S and from any square of elevation a; -1 where there is no path. */
    public record Climbs(int fromStart, int fromLowest) {}

    @Override
    public Climbs parse(Input input) {
        Grid hill = Grid.parse(input, "abcdefghijklmnopqrstuvwxyzSE").framed(CLOSED);
        int start = squareOf('S', input, hill);
        int end = squareOf('E', input, hill);
        hill.set(start, 'a');
        hill.set(end, 'z');
        return new Descent(hill, end).walkTo(start);
    }

    private static int squareOf(char mark, Input input, Grid hill) {
        int at = input.text().indexOf(mark);
        if (at < 0) {
            throw new InputException("the heightmap has no '" + mark + "'");
        }
        int again = input.text().indexOf(mark, at + 1);
        if (again >= 0) {
            throw input.errorAt(again, "a second '" + mark + "': the heightmap must have just one");
        }
        int lineLength = hill.width() - 1;
        return hill.index(at % lineLength + 1, at / lineLength + 1);
    }

    @Override
    public Integer part1(Climbs climbs) {
        return stepsFrom("S", climbs.fromStart);
    }

    @Override
    public Integer part2(Climbs climbs) {
        return stepsFrom("elevation a", climbs.fromLowest);
    }

    private static int stepsFrom(String where, int steps) {
        if (steps == NO_PATH) {
            throw InputException.noAnswer("no path climbs from " + where + " to E");
        }
        return steps;
    }

    /** The search, a step at a time. An entry of the frontier is a square's index and, below it, its elevation. */
    static final class Descent {
        private static final int ELEVATION_BITS = 8;

        private final Grid hill;
        private long[] frontier = new long[64];
        private long[] spare = new long[64];
        private int size = 1;
        private boolean hasLeftLowest;

        Descent(Grid hill, int end) {
            this.hill = hill;
            reach(end, 'z', frontier, 0);
        }

        Climbs walkTo(int start) {
            int fromLowest = NO_PATH;
            for (int steps = 0; size > 0; steps++) {
                boolean atStart = hill.get(start) == CLOSED;
                step();
                if (hasLeftLowest && fromLowest == NO_PATH) {
                    fromLowest = steps;
                }
                if (atStart) {
                    return new Climbs(steps, fromLowest);
                }
            }
            return new Climbs(NO_PATH, fromLowest);
        }

        void step() {
            long[] next = spare.length < 4 * size ? new long[8 * size] : spare;
            int count = 0;
            for (int i = 0; i < size; i++) {
                int square = (int) (frontier[i] >> ELEVATION_BITS);
                int elevation = (byte) frontier[i];
                hasLeftLowest |= elevation == 'a';
                count = reach(square - 1, elevation, next, count);
                count = reach(square + 1, elevation, next, count);
                count = reach(square - hill.width(), elevation, next, count);
                count = reach(square + hill.width(), elevation, next, count);
            }
            spare = frontier;
            frontier = next;
            size = count;
        }

        /** Adds a square to the first {@code count} if one can climb from it to this elevation; gives the new count. */
        private int reach(int square, int elevation, long[] next, int count) {
            int height = hill.get(square);
            if (height < elevation - 1) {
                return count;
            }
            hill.set(square, CLOSED);
            next[count] = (long) square << ELEVATION_BITS | height;
            return count + 1;
        }
    }
}
