package aoc.y2020;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.IntList;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the two, and then the three, entries of an expense report that add up to 2020, and multiplies them.
 *
 * <p>In a sorted report, two fingers close in from the ends: a sum that is too small moves the low one, and any other
 * the high one. They never rest on the same entry, so 1010 pairs only with a second 1010. Part 2 does this after each
 * choice of the least entry. O(entries^2).
 *
 * <p>A report in which several choices give different products is refused.
 */
@Title("Report Repair")
public final class Day01 implements Solution<int[]> {
    private static final int TOTAL = 2020;
    private static final int MAX_ENTRY = 1_000_000_000;

    @Override
    public int[] parse(Input input) {
        IntList entries = new IntList();
        input.forEachLine(line -> entries.add(line.nextInt(0, MAX_ENTRY)));
        entries.sort();
        return entries.toArray();
    }

    @Override
    public Integer part1(int[] entries) {
        return OnlyAnswer.among(pairProducts(entries, 0, TOTAL), "pair of entries that adds up to " + TOTAL);
    }

    @Override
    public Integer part2(int[] entries) {
        Set<Integer> products = new HashSet<>();
        for (int i = 0; i < entries.length && 3L * entries[i] <= TOTAL; i++) {
            for (int product : pairProducts(entries, i + 1, TOTAL - entries[i])) {
                products.add(entries[i] * product);
            }
        }
        return OnlyAnswer.among(products, "trio of entries that adds up to " + TOTAL);
    }

    private static Set<Integer> pairProducts(int[] entries, int from, int total) {
        Set<Integer> products = new HashSet<>();
        int low = from;
        int high = entries.length - 1;
        while (low < high) {
            int sum = entries[low] + entries[high];
            if (sum == total) {
                products.add(entries[low] * entries[high]);
            }
            if (sum < total) {
                low++;
            } else {
                high--;
            }
        }
        return products;
    }
}
