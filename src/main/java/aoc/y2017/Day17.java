package aoc.y2017;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * A spinlock steps round a ring and inserts the next number: finds what follows the last number, and what follows 0.
 *
 * <p>Neither part builds the ring. Part 1 notes where each number went in, then undoes the insertions until it meets
 * the one that filled the place in question. In part 2, 0 stays at place 0, so only insertions at place 1 matter, and
 * all those up to the end of a lap are skipped at once. O(steps * log insertions).
 *
 * <p>The param {@code insertions} sets the last number, in either part.
 */
@Title("Spinlock")
public final class Day17 implements Solution<Day17.Spinlock> {
    private static final int MOST_STEPS = 100_000;
    private static final int MOST_INSERTIONS = 50_000_000;

    /** The steps before each insertion, and the number of insertions in each part. */
    public record Spinlock(int steps, int shortRun, int longRun) {}

    @Override
    public Spinlock parse(Input input) {
        return new Spinlock(
                input.parseLine(line -> line.nextInt(1, MOST_STEPS)),
                input.param("insertions", 2017, 1, MOST_INSERTIONS),
                input.param("insertions", MOST_INSERTIONS, 1, MOST_INSERTIONS));
    }

    @Override
    public Integer part1(Spinlock lock) {
        int last = lock.shortRun;
        int[] places = new int[last + 1];
        for (int value = 1; value <= last; value++) {
            places[value] = (places[value - 1] + lock.steps) % value + 1;
        }
        int wanted = (places[last] + 1) % (last + 1);
        int value = last;
        while (places[value] != wanted) {
            if (places[value] < wanted) {
                wanted--;
            }
            value--;
        }
        return value;
    }

    @Override
    public Integer part2(Spinlock lock) {
        int afterZero = 0;
        int place = 0;
        int value = 1;
        while (value <= lock.longRun) {
            place = (place + lock.steps) % value + 1;
            if (place == 1) {
                afterZero = value;
            }
            int restOfLap = (value - place) / lock.steps;
            place += restOfLap * (lock.steps + 1);
            value += restOfLap + 1;
        }
        return afterZero;
    }
}
