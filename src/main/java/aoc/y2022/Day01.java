package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;

/**
 * Each elf lists the calories of its snacks, and a blank line starts the next elf. How much do the best-supplied elf,
 * and the best three, carry?
 *
 * <p>There is no need to sort, or even to keep, the totals: each one is offered to a podium of three as it is read.
 * That takes O(n) time and constant space. With fewer than three elves, part 2 is what they all carry. Totals must fit
 * in 64 bits.
 */
@Title("Calorie Counting")
public final class Day01 implements Solution<Day01.Podium> {
    @Override
    public Podium parse(Input input) {
        Podium podium = new Podium();
        Cursor cursor = input.cursor();
        do {
            podium.offer(readElf(cursor));
            while (cursor.skip('\n')) {
                continue;
            }
        } while (cursor.hasNext());
        return podium;
    }

    private static long readElf(Cursor cursor) {
        long calories = 0;
        do {
            calories = add(calories, cursor.nextLong(0, Long.MAX_VALUE));
        } while (!cursor.endLine().atLineEnd());
        return calories;
    }

    @Override
    public Long part1(Podium podium) {
        return podium.first;
    }

    @Override
    public Long part2(Podium podium) {
        return add(add(podium.first, podium.second), podium.third);
    }

    private static long add(long calories, long more) {
        if (calories > Long.MAX_VALUE - more) {
            throw InputException.noAnswer("the calories add up to more than fits in 64 bits");
        }
        return calories + more;
    }

    /** The three largest totals so far. */
    public static final class Podium {
        private long first;
        private long second;
        private long third;

        private Podium() {}

        private void offer(long calories) {
            third = Math.max(third, Math.min(second, calories));
            second = Math.max(second, Math.min(first, calories));
            first = Math.max(first, calories);
        }
    }
}
