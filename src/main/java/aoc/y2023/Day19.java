package aoc.y2023;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts machine parts through workflows of comparisons: those that are listed, and then all that could exist.
 *
 * <p>A batch is every part whose four ratings lie in four ranges. A rule cuts a batch in two along one rating, and each
 * piece goes its own way, so the pieces that reach A never overlap and their sizes add up. A listed part is a batch of
 * one. Real workflows form a tree, for which part 2 is O(rules).
 *
 * <pre>
 *   x 1..4000  --  x&lt;1870:kt  --&gt;  x 1..1869      goes to kt
 *                                  x 1870..4000   meets the next rule
 * </pre>
 */
@Title("Aplenty")
public final class Day19 implements Solution<Day19.Sorter> {
    private static final String CATEGORIES = "xmas";
    private static final int LOWEST = 1;
    private static final int HIGHEST = 4000;
    private static final int MOST_VISITS = 100_000;

    /** The workflows by name, and the listed parts. */
    public record Sorter(Map<String, List<Rule>> workflows, List<int[]> parts) {}

    /** Sends on the parts whose rating in a category is below a bound, or else those where it is not. */
    public record Rule(int category, boolean below, int bound, String target) {}

    /** The parts whose ratings are from {@code low} to {@code high}, waiting at a workflow. */
    private record Batch(String workflow, int[] low, int[] high) {
        long size() {
            long size = 1;
            for (int category = 0; category < low.length; category++) {
                size *= high[category] - low[category] + 1;
            }
            return size;
        }
    }

    @Override
    public Sorter parse(Input input) {
        List<Input> blocks = input.blocks(2);
        Map<String, List<Rule>> workflows = new HashMap<>();
        blocks.get(0).forEachLine(line -> {
            int start = line.position();
            String name = line.nextLetters();
            if (workflows.put(name, rules(line.expect('{'))) != null) {
                throw line.moveTo(start).error("a second workflow named " + name);
            }
        });
        return new Sorter(
                workflows, blocks.get(1).parseLines(line -> line.scanInts("{x={},m={},a={},s={}}", 0, HIGHEST)));
    }

    private static List<Rule> rules(Cursor line) {
        List<Rule> rules = new ArrayList<>();
        while (true) {
            int start = line.position();
            String word = line.nextLetters();
            if (line.skip('}')) {
                rules.add(new Rule(0, true, HIGHEST + 1, word));
                return rules;
            }
            int category = line.moveTo(start).nextOf(CATEGORIES);
            boolean below = line.nextOf("<>") == 0;
            int bound = line.nextInt(0, Integer.MAX_VALUE - 1) + (below ? 0 : 1);
            rules.add(new Rule(category, below, bound, line.expect(':').nextLetters()));
            line.expect(',');
        }
    }

    @Override
    public Long part1(Sorter sorter) {
        return sorter.parts.stream()
                .filter(part -> accepted(sorter, part.clone(), part.clone()) > 0)
                .mapToLong(part -> Arrays.stream(part).sum())
                .sum();
    }

    @Override
    public Long part2(Sorter sorter) {
        return accepted(
                sorter, new int[] {LOWEST, LOWEST, LOWEST, LOWEST}, new int[] {HIGHEST, HIGHEST, HIGHEST, HIGHEST});
    }

    private static long accepted(Sorter sorter, int[] low, int[] high) {
        Deque<Batch> waiting = new ArrayDeque<>();
        waiting.push(new Batch("in", low, high));
        long accepted = 0;
        for (int visits = 0; !waiting.isEmpty(); visits++) {
            if (visits == MOST_VISITS) {
                throw InputException.noAnswer(
                        "the workflows loop, or take over " + MOST_VISITS + " steps to sort a batch");
            }
            Batch batch = waiting.pop();
            switch (batch.workflow) {
                case "A" -> accepted += batch.size();
                case "R" -> {}
                default -> distribute(batch, sorter.workflows.get(batch.workflow), waiting);
            }
        }
        return accepted;
    }

    /** Cuts a piece off the batch for each rule, until nothing is left of it. */
    private static void distribute(Batch batch, List<Rule> rules, Deque<Batch> waiting) {
        if (rules == null) {
            throw InputException.noAnswer("parts are sent to " + batch.workflow + ", but no workflow has that name");
        }
        for (Rule rule : rules) {
            boolean someBelow = batch.low[rule.category] < rule.bound;
            boolean allBelow = batch.high[rule.category] < rule.bound;
            if (someBelow && !allBelow) {
                Batch piece = new Batch(rule.target, batch.low.clone(), batch.high.clone());
                (rule.below ? piece : batch).high[rule.category] = rule.bound - 1;
                (rule.below ? batch : piece).low[rule.category] = rule.bound;
                waiting.push(piece);
            } else if (allBelow == rule.below) {
                waiting.push(new Batch(rule.target, batch.low, batch.high));
                return;
            }
        }
    }
}
