package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;

/**
 * Grows a polymer by putting an element between each pair of neighbours, and compares its most and least common
 * elements after 10 steps and after 40.
 *
 * <p>The polymer doubles with each step, but what a pair becomes does not depend on where it stands. So it is enough
 * to count each kind of pair. O(template + steps x rules).
 *
 * <pre>
 *   PQ -&gt; R      turns n of PQ into n of PR and n of RQ, and adds n to the element R
 * </pre>
 *
 * <p>A pair without a rule stays as it is.
 */
@Title("Extended Polymerization")
public final class Day14 implements Solution<Day14.Manual> {
    /** Elements are numbered from 0 for A. A rule is found by the number of its pair. */
    public record Manual(int[] template, Map<Integer, Integer> insertions) {}

    private static final int ELEMENTS = 26;

    /** Doubled 40 times, this still fits a long. */
    private static final int LONGEST_TEMPLATE = 1_000_000;

    @Override
    public Manual parse(Input input) {
        List<Input> blocks = input.blocks(2);
        String template = blocks.get(0).parseLine(line -> line.nextRun("ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
        if (template.length() > LONGEST_TEMPLATE) {
            throw InputException.tooLarge("the template may have at most " + LONGEST_TEMPLATE + " elements");
        }
        Map<Integer, Integer> insertions = new HashMap<>();
        blocks.get(1).forEachLine(line -> {
            int start = line.position();
            if (insertions.put(pair(element(line), element(line)), element(line.expect(" -> "))) != null) {
                throw line.moveTo(start).error("this pair already has a rule");
            }
        });
        return new Manual(template.chars().map(letter -> letter - 'A').toArray(), insertions);
    }

    private static int element(Cursor line) {
        return line.nextBetween('A', 'Z');
    }

    private static int pair(int left, int right) {
        return left * ELEMENTS + right;
    }

    @Override
    public Long part1(Manual manual) {
        return spreadAfter(10, manual);
    }

    @Override
    public Long part2(Manual manual) {
        return spreadAfter(40, manual);
    }

    private static long spreadAfter(int steps, Manual manual) {
        long[] elements = new long[ELEMENTS];
        long[] pairs = new long[ELEMENTS * ELEMENTS];
        for (int i = 0; i < manual.template.length; i++) {
            elements[manual.template[i]]++;
            if (i > 0) {
                pairs[pair(manual.template[i - 1], manual.template[i])]++;
            }
        }
        for (int step = 0; step < steps; step++) {
            long[] before = pairs.clone();
            manual.insertions.forEach((split, inserted) -> {
                long count = before[split];
                pairs[split] -= count;
                pairs[pair(split / ELEMENTS, inserted)] += count;
                pairs[pair(inserted, split % ELEMENTS)] += count;
                elements[inserted] += count;
            });
        }
        LongSummaryStatistics counts =
                Arrays.stream(elements).filter(count -> count > 0).summaryStatistics();
        return counts.getMax() - counts.getMin();
    }
}
