package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongList;
import aoc.kit.math.TopK;
import java.util.Arrays;

/**
 * Each elf lists the calories of its snacks, and a blank line starts the next elf. How much do the best-supplied elf,
 * and the best three, carry?
 *
 * <p>There is no need to sort the elves: one pass that keeps the largest few totals takes O(n).
 *
 * <p>Totals must fit in 64 bits. With fewer than three elves, part 2 sums them all.
 */
@Title("Calorie Counting")
public final class Day01 implements Solution<LongList> {
    /** The calories that each elf carries. */
    @Override
    public LongList parse(Input input) {
        LongList elves = new LongList(input.text().length() / "1\n\n".length() + 1);
        Cursor cursor = input.cursor();
        do {
            long calories = 0;
            do {
                calories = add(calories, cursor.nextLong(0, Long.MAX_VALUE));
            } while (!cursor.endLine().atLineEnd());
            elves.add(calories);
        } while (cursor.skipWhitespace().hasNext());
        return elves;
    }

    @Override
    public Long part1(LongList elves) {
        return carriedByTheBest(1, elves);
    }

    @Override
    public Long part2(LongList elves) {
        return carriedByTheBest(3, elves);
    }

    private static long carriedByTheBest(int count, LongList elves) {
        TopK best = new TopK(count);
        elves.stream().forEach(best::offer);
        return Arrays.stream(best.values()).reduce(0, Day01::add);
    }

    private static long add(long calories, long more) {
        if (calories > Long.MAX_VALUE - more) {
            throw InputException.noAnswer("the calories add up to more than fits in 64 bits");
        }
        return calories + more;
    }
}
