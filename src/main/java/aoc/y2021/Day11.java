package aoc.y2021;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.Arrays;

/**
 * Watches octopuses gain energy and set each other flashing: the flashes of 100 steps, and the first step in which
 * all of them flash.
 *
 * <p>An octopus joins a queue at the moment its energy passes 9, which happens at most once in a step. Working
 * through the queue spreads the flashes, and its final length counts them. O(octopuses) a step.
 *
 * <p>Some caverns never flash together, so part 2 gives up after 10,000 steps. Real ones take a few hundred.
 */
@Title("Dumbo Octopus")
public final class Day11 implements Solution<Day11.Cavern> {
    static final int WATCHED_STEPS = 100;
    private static final int MOST_STEPS = 10_000;
    private static final int MOST_OCTOPUSES = 10_000;

    /** The energy levels, which change with each step. */
    public static final class Cavern {
        private static final int FLASH = 10;

        private final Grid start;
        private final int[] energy;
        private final int[][] neighbours;
        private final IntList flashed = new IntList();

        Cavern(Grid start) {
            this.start = start;
            energy = new int[start.size()];
            neighbours = new int[start.size()][];
            Arrays.setAll(energy, start::digit);
            Arrays.setAll(
                    neighbours,
                    octopus -> start.surrounding(start.point(octopus)).stream()
                            .mapToInt(start::index)
                            .toArray());
        }

        /** Takes a step, and tells how many octopuses flashed in it. */
        int step() {
            flashed.clear();
            for (int octopus = 0; octopus < energy.length; octopus++) {
                charge(octopus);
            }
            for (int i = 0; i < flashed.size(); i++) {
                for (int neighbour : neighbours[flashed.get(i)]) {
                    charge(neighbour);
                }
            }
            for (int i = 0; i < flashed.size(); i++) {
                energy[flashed.get(i)] = 0;
            }
            return flashed.size();
        }

        private void charge(int octopus) {
            energy[octopus]++;
            if (energy[octopus] == FLASH) {
                flashed.add(octopus);
            }
        }

        int octopuses() {
            return energy.length;
        }

        int energy(int octopus) {
            return energy[octopus];
        }

        Point place(int octopus) {
            return start.point(octopus);
        }
    }

    @Override
    public Cavern parse(Input input) {
        Grid levels = Grid.parseDigits(input);
        if (levels.size() > MOST_OCTOPUSES) {
            throw InputException.tooLarge("the cavern may hold at most " + MOST_OCTOPUSES + " octopuses");
        }
        return new Cavern(levels);
    }

    @Override
    public Integer part1(Cavern cavern) {
        int flashes = 0;
        for (int step = 1; step <= WATCHED_STEPS; step++) {
            flashes += cavern.step();
        }
        return flashes;
    }

    @Override
    public Integer part2(Cavern cavern) {
        for (int step = 1; step <= MOST_STEPS; step++) {
            if (cavern.step() == cavern.octopuses()) {
                return step;
            }
        }
        throw InputException.noAnswer("the octopuses do not all flash together within " + MOST_STEPS + " steps");
    }
}
