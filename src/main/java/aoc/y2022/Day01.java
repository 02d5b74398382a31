package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.TopK;

/**
 * Each elf lists the calories of its snacks, and a blank line starts the next elf. How much do the best-supplied elf,
 * and the best three, carry?
 *
 * <p>There is no need to sort, or even to keep, the totals: each one is offered to a podium of three as it is read.
 * That takes O(n) time and constant space. With fewer than three elves, part 2 is what they all carry. Totals must fit
 * in 64 bits.
 */
@Title("Calorie Counting")
public final class Day01 implements Solution<TopK> {
    @Override
    public TopK parse(Input input) {
        TopK podium = new TopK(3);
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
    public Long part1(TopK podium) {
        return podium.values()[0];
    }

    @Override
    public Long part2(TopK podium) {
        long total = 0;
        for (long calories : podium.values()) {
            total = add(total, calories);
        }
        return total;
    }

    private static long add(long calories, long more) {
        if (calories > Long.MAX_VALUE - more) {
            throw InputException.noAnswer("the calories add up to more than fits in 64 bits");
        }
        return calories + more;
    }
}
