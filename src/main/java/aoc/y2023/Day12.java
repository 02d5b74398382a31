package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.parallel.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Counts the ways to fill in the unknown springs of a row so that its damaged ones form groups of the given sizes. Part
 * 2 makes each row five times as long.
 *
 * <p>Pack the groups to the left, each with one working spring after it; the springs left over are the slack. An
 * arrangement shifts each group right by at most the slack, and by no less than the group before it. So one count for
 * each shift is enough, updated group by group. O(groups * slack) a row, with the rows shared among threads.
 *
 * <pre>
 *   ? ? ? ? ? ? ? .    2,1
 *   # # . # .          packed, with a slack of 3
 *   . # # . . . # .    shifted by 1 and by 3
 * </pre>
 */
@Title("Hot Springs")
public final class Day12 implements Solution<List<Day12.Row>> {
    private static final int FOLDS = 5;
    private static final int MAX_GROUP = 1_000_000;

    /** The springs of a row, and the sizes of its groups of damaged ones. */
    public record Row(String springs, int[] groups) {
        Row unfold() {
            int[] repeated = new int[FOLDS * groups.length];
            Arrays.setAll(repeated, i -> groups[i % groups.length]);
            return new Row(springs + ("?" + springs).repeat(FOLDS - 1), repeated);
        }
    }

    @Override
    public List<Row> parse(Input input) {
        return input.parseLines(
                line -> new Row(line.nextRun(".#?"), line.expect(' ').nextInts(",", 1, MAX_GROUP)));
    }

    @Override
    public Long part1(List<Row> rows) {
        return withinLong(() -> rows.stream().mapToLong(Day12::arrangements).reduce(0, Math::addExact));
    }

    @Override
    public Long part2(List<Row> rows) {
        return withinLong(() ->
                Parallel.sum(rows.size(), row -> arrangements(rows.get(row).unfold())));
    }

    private static long withinLong(LongSupplier count) {
        try {
            return count.getAsLong();
        } catch (ArithmeticException e) {
            throw InputException.tooLarge("the counts of arrangements must fit in 64 bits");
        }
    }

    private static long arrangements(Row row) {
        char[] springs = (row.springs + '.').toCharArray();
        long slack = springs.length;
        for (int size : row.groups) {
            slack -= size + 1;
        }
        if (slack < 0) {
            return 0;
        }
        // ways[shift] counts the arrangements of the groups so far that fill the springs before start + shift.
        long[] ways = new long[(int) slack + 1];
        for (int shift = 0; shift < ways.length && (shift == 0 || springs[shift - 1] != '#'); shift++) {
            ways[shift] = 1;
        }
        int[] room = room(springs);
        int start = 0;
        int leastShift = 0;
        for (int size : row.groups) {
            long count = 0;
            for (int shift = leastShift; shift < ways.length; shift++) {
                int gap = start + shift + size;
                // These tests are too irregular for a processor to predict, so they multiply and do not branch.
                int fits = room[gap] >= size ? 1 : 0;
                int canBeGap = springs[gap] != '#' ? 1 : 0;
                count = Math.addExact(count, fits * ways[shift]) * canBeGap;
                ways[shift] = count;
            }
            start += size + 1;
            while (leastShift < slack && ways[leastShift] == 0) {
                leastShift++;
            }
        }
        return ways[ways.length - 1];
    }

    /** For each spring, how many in a row just before it could be damaged. */
    private static int[] room(char[] springs) {
        int[] room = new int[springs.length];
        for (int i = 1; i < springs.length; i++) {
            room[i] = springs[i - 1] == '.' ? 0 : room[i - 1] + 1;
        }
        return room;
    }
}
