package aoc.y2015;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.parallel.Parallel;
import aoc.kit.text.Md5;
import java.util.List;

/**
 * Finds the least positive number that, written after a key, gives an MD5 hash that starts with five zeros, or six.
 *
 * <p>There is no short cut: each zero takes 16 times as many tries. So every core takes blocks of numbers in turn, and
 * {@link Md5} tries a thousand of them side by side.
 *
 * <p>The key is lower-case letters. Param: {@code zeros} for part 1; part 2 wants one more.
 */
@Title("The Ideal Stocking Stuffer")
public final class Day04 implements Solution<Day04.Mine> {
    private static final int BLOCK = 20_000;

    /** The secret key, and the zeros that part 1 wants. */
    public record Mine(String key, int zeros) {}

    @Override
    public Mine parse(Input input) {
        String key = input.parseLine(line -> line.nextRun("abcdefghijklmnopqrstuvwxyz"));
        return new Mine(key, input.param("zeros", 5, 1, 6));
    }

    @Override
    public Integer part1(Mine mine) {
        return firstCoin(mine.key, mine.zeros);
    }

    @Override
    public Integer part2(Mine mine) {
        return firstCoin(mine.key, mine.zeros + 1);
    }

    private static int firstCoin(String key, int zeros) {
        List<Integer> coins = Parallel.firstHits(
                1, Integer.MAX_VALUE, BLOCK, (from, to) -> Md5.numbersWithZeros(key, zeros, Math.max(1, from), to));
        if (coins.isEmpty()) {
            throw InputException.tooLarge("no number below " + Integer.MAX_VALUE + " gives " + zeros + " zeros");
        }
        return coins.get(0);
    }
}
