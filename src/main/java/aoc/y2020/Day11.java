package aoc.y2020;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Compass;
import aoc.kit.geometry.Grid;
import java.util.function.IntConsumer;

/**
 * Counts the people seated once a waiting area settles, where they take seats with no neighbours and leave crowded ones.
 *
 * <p>All seats start empty, so they fill together, empty together, and go on blinking in step. A seat with too few
 * blinking neighbours to crowd it stays taken for good, and its other neighbours then stay empty for good. That thins
 * the crowd around further seats, so the area settles in waves from its corners, and each seat is dealt with once.
 * O(squares).
 *
 * <pre>
 *   L L L L L      # - L - #      # - # - #      L blinking
 *   L L L L L      - - L - -      - - # - -      # taken for good
 *   L L L L L      # - L - #      # - # - #      - empty for good
 * </pre>
 *
 * <p>A layout with a seat taken at the start is refused, as is one that blinks for ever.
 */
@Title("Seating System")
public final class Day11 implements Solution<Grid> {
    private static final char FLOOR = '.';
    private static final char WALL = ' ';
    private static final char BLINKING = 'L';
    private static final char TAKEN = '#';
    private static final char EMPTY = '-';

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, "L.");
    }

    @Override
    public Integer part1(Grid layout) {
        return new WaitingArea(layout, 4, false).settle();
    }

    @Override
    public Integer part2(Grid layout) {
        return new WaitingArea(layout, 5, true).settle();
    }

    private static final class WaitingArea {
        private final Grid seats;
        private final int crowd;
        private final boolean seesAcrossFloor;
        private final int[] directions;
        private final int[] blinkingNeighbours;

        WaitingArea(Grid layout, int crowd, boolean seesAcrossFloor) {
            this.seats = layout.framed(WALL);
            this.crowd = crowd;
            this.seesAcrossFloor = seesAcrossFloor;
            this.directions = Compass.ALL.stream().mapToInt(seats::offset).toArray();
            this.blinkingNeighbours = new int[seats.size()];
        }

        int settle() {
            IntList uncrowded = countNeighbours();
            while (!uncrowded.isEmpty()) {
                uncrowded = thinOut(take(uncrowded));
            }
            if (seats.count(BLINKING) > 0) {
                throw InputException.noAnswer("the seats never settle: some fill and empty for ever");
            }
            return seats.count(TAKEN);
        }

        /** Counts every seat's neighbours, and gives the seats that have too few to be crowded. */
        private IntList countNeighbours() {
            IntList uncrowded = new IntList();
            for (int seat = 0; seat < seats.size(); seat++) {
                if (seats.get(seat) == BLINKING) {
                    for (int direction : directions) {
                        blinkingNeighbours[seat] += seats.get(look(seat, direction)) == BLINKING ? 1 : 0;
                    }
                    if (blinkingNeighbours[seat] < crowd) {
                        uncrowded.add(seat);
                    }
                }
            }
            return uncrowded;
        }

        /** Fills these seats for good, all before any neighbour is emptied, and gives the emptied ones. */
        private IntList take(IntList uncrowded) {
            uncrowded.stream().forEach(seat -> seats.set(seat, TAKEN));
            IntList emptied = new IntList();
            forEachBlinkingNeighbour(uncrowded, seat -> {
                seats.set(seat, EMPTY);
                emptied.add(seat);
            });
            return emptied;
        }

        /** Gives the seats that are no longer crowded, now that these are empty. */
        private IntList thinOut(IntList emptied) {
            IntList uncrowded = new IntList();
            forEachBlinkingNeighbour(emptied, seat -> {
                if (--blinkingNeighbours[seat] == crowd - 1) {
                    uncrowded.add(seat);
                }
            });
            return uncrowded;
        }

        private void forEachBlinkingNeighbour(IntList wave, IntConsumer action) {
            for (int i = 0; i < wave.size(); i++) {
                for (int direction : directions) {
                    int neighbour = look(wave.get(i), direction);
                    if (seats.get(neighbour) == BLINKING) {
                        action.accept(neighbour);
                    }
                }
            }
        }

        private int look(int seat, int direction) {
            int square = seat + direction;
            while (seesAcrossFloor && seats.get(square) == FLOOR) {
                square += direction;
            }
            return square;
        }
    }
}
