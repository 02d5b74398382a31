package aoc.y2024;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.List;

/**
 * Sums the middle pages of the updates that obey the ordering rules; then those of the others, once put in order.
 *
 * <p>The rules as a whole have cycles, so there is no one order of all pages. But within an update every two pages
 * have a rule, so a page's place is the number of its update's pages that must precede it. O(pages²) an update.
 *
 * <p>Part 2 checks that the rules do give each update just one order. Pages are numbered below 100.
 */
@Title("Print Queue")
public final class Day05 implements Solution<Day05.Manual> {
    private static final int MAX_PAGE = 99;

    /** The rules and the updates. The rule {@code x|y} is {@code precedes[x][y]}. */
    public record Manual(boolean[][] precedes, List<int[]> updates) {
        boolean isOrdered(int[] update) {
            for (int later = 1; later < update.length; later++) {
                for (int earlier = 0; earlier < later; earlier++) {
                    if (precedes[update[later]][update[earlier]]) {
                        return false;
                    }
                }
            }
            return true;
        }

        int[] ordered(int[] update) {
            int[] ordered = new int[update.length];
            boolean[] taken = new boolean[update.length];
            for (int page : update) {
                int place = 0;
                for (int other : update) {
                    place += precedes[other][page] ? 1 : 0;
                }
                if (place == update.length || taken[place]) {
                    throw noSingleOrder(update);
                }
                taken[place] = true;
                ordered[place] = page;
            }
            if (!isOrdered(ordered)) {
                throw noSingleOrder(update);
            }
            return ordered;
        }
    }

    @Override
    public Manual parse(Input input) {
        List<Input> blocks = input.blocks(2);
        boolean[][] precedes = new boolean[MAX_PAGE + 1][MAX_PAGE + 1];
        blocks.get(0).forEachLine(rule -> {
            int first = rule.nextInt(0, MAX_PAGE);
            precedes[first][rule.expect('|').nextInt(0, MAX_PAGE)] = true;
        });
        return new Manual(precedes, blocks.get(1).parseLines(Day05::update));
    }

    private static int[] update(Cursor line) {
        int[] pages = line.nextInts(",", 0, MAX_PAGE);
        if (pages.length % 2 == 0) {
            throw line.expected("an odd number of pages, so that one is in the middle");
        }
        return pages;
    }

    @Override
    public Long part1(Manual manual) {
        return manual.updates.stream()
                .filter(manual::isOrdered)
                .mapToLong(Day05::middle)
                .sum();
    }

    @Override
    public Long part2(Manual manual) {
        return manual.updates.stream()
                .filter(update -> !manual.isOrdered(update))
                .map(manual::ordered)
                .mapToLong(Day05::middle)
                .sum();
    }

    private static int middle(int[] update) {
        return update[update.length / 2];
    }

    private static InputException noSingleOrder(int[] update) {
        return InputException.noAnswer(
                "the rules must order every two pages of " + Arrays.toString(update) + ", with no cycle");
    }
}
