package aoc.y2025;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Whole;
import java.util.List;

/**
 * Picks 2, and then 12, of each bank's digits in their order, so that they spell the largest number.
 *
 * <p>An earlier digit outweighs all later ones. So each pick is the greatest digit that leaves enough behind it for the
 * other picks, and the first of equals, which leaves the most choice. O(digits * picks).
 *
 * <pre>
 *   3 7 2 7 1 9      of three picks, the first is from 3 7 2 7 and the second from 2 7 1: 779
 * </pre>
 */
@Title("Lobby")
public final class Day03 implements Solution<List<String>> {
    @Override
    public List<String> parse(Input input) {
        return input.parseLines(line -> line.nextRun("123456789"));
    }

    @Override
    public Whole part1(List<String> banks) {
        return totalJoltage(banks, 2);
    }

    @Override
    public Whole part2(List<String> banks) {
        return totalJoltage(banks, 12);
    }

    private static Whole totalJoltage(List<String> banks, int batteries) {
        return banks.stream().map(bank -> Whole.of(joltage(bank, batteries))).reduce(Whole.ZERO, Whole::plus);
    }

    private static long joltage(String bank, int batteries) {
        if (bank.length() < batteries) {
            throw InputException.noAnswer("the bank " + bank + " has fewer than " + batteries + " batteries");
        }
        long joltage = 0;
        int from = 0;
        for (int last = bank.length() - batteries; last < bank.length(); last++) {
            char best = 0;
            for (int i = from; i <= last && best < '9'; i++) {
                if (bank.charAt(i) > best) {
                    best = bank.charAt(i);
                    from = i + 1;
                }
            }
            joltage = 10 * joltage + (best - '0');
        }
        return joltage;
    }
}
