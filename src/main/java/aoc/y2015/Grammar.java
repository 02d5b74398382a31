package aoc.y2015;

import aoc.kit.collect.IntList;
import aoc.kit.collect.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Rules that each replace one element by one or more, and a parser that finds the fewest steps to a molecule.
 *
 * <p>A long rule is cut into pairs, whose tails are symbols of their own that cost no step:
 *
 * <pre>
 *   A => B C D      becomes      A => B [CD]  (1 step)      [CD] => C D  (0 steps)
 * </pre>
 *
 * <p>The parser works from the molecule's end, and lists for each place the spans that a symbol can grow into from
 * there. A span joins the spans that start at its end, which are known by then. O(rules * elements^3) at worst, but
 * only spans that exist are joined, and real molecules have few.
 */
final class Grammar {
    private static final int NEVER = Integer.MAX_VALUE / 2;

    private record Single(int whole, int only) {}

    private record Join(int whole, int second, int steps) {}

    private final Numbering<String> symbols = new Numbering<>();
    private final List<Single> singles = new ArrayList<>();
    private final List<List<Join>> joinsByFirst = new ArrayList<>();

    void add(String element, List<String> result) {
        int whole = symbolOf(List.of(element));
        if (result.size() == 1) {
            singles.add(new Single(whole, symbolOf(result)));
        } else {
            addJoin(whole, result, 1);
        }
    }

    private void addJoin(int whole, List<String> parts, int steps) {
        int first = symbolOf(parts.subList(0, 1));
        int second = symbolOf(parts.subList(1, parts.size()));
        joinsByFirst.get(first).add(new Join(whole, second, steps));
    }

    private int symbolOf(List<String> elements) {
        int symbol = symbols.add(String.join(" ", elements));
        if (symbol == joinsByFirst.size()) {
            joinsByFirst.add(new ArrayList<>());
            if (elements.size() > 1) {
                addJoin(symbol, elements, 0);
            }
        }
        return symbol;
    }

    /** The fewest steps that turn the seed into the molecule, if any do. */
    Optional<Integer> fewestSteps(String seed, List<String> molecule) {
        int root = symbolOf(List.of(seed));
        int[] elements = molecule.stream()
                .mapToInt(element -> symbolOf(List.of(element)))
                .toArray();
        Chart chart = new Chart(elements.length);
        for (int start = elements.length - 1; start >= 0; start--) {
            chart.growFrom(start, elements[start]);
        }
        int steps = chart.stepsToEnd(root);
        return steps == NEVER ? Optional.empty() : Optional.of(steps);
    }

    private final class Chart {
        /** By start and symbol: the end and the steps of each span in turn, shortest first. Null if it has none. */
        private final IntList[][] spans;
        /** By end and symbol: the fewest steps so far for the spans from the present start. */
        private final int[][] fewest;

        private final boolean[] reached;

        Chart(int length) {
            spans = new IntList[length + 1][symbols.size()];
            fewest = new int[length + 1][symbols.size()];
            reached = new boolean[length + 1];
        }

        void growFrom(int start, int element) {
            Arrays.fill(reached, false);
            offer(element, start + 1, 0);
            for (int end = start + 1; end < reached.length; end++) {
                if (reached[end]) {
                    int[] steps = fewest[end];
                    applySingles(steps);
                    for (int symbol = 0; symbol < steps.length; symbol++) {
                        if (steps[symbol] < NEVER) {
                            addSpan(symbol, start, end, steps[symbol]);
                        }
                    }
                }
            }
        }

        /** A shortest chain of single replacements uses no rule twice, so that many rounds are enough. */
        private void applySingles(int[] steps) {
            for (int round = 0; round < singles.size(); round++) {
                for (Single single : singles) {
                    steps[single.whole] = Math.min(steps[single.whole], steps[single.only] + 1);
                }
            }
        }

        private void addSpan(int symbol, int start, int end, int steps) {
            if (spans[start][symbol] == null) {
                spans[start][symbol] = new IntList();
            }
            spans[start][symbol].add(end);
            spans[start][symbol].add(steps);
            for (Join join : joinsByFirst.get(symbol)) {
                IntList next = spans[end][join.second];
                for (int i = 0; next != null && i < next.size(); i += 2) {
                    offer(join.whole, next.get(i), steps + next.get(i + 1) + join.steps);
                }
            }
        }

        private void offer(int symbol, int end, int steps) {
            if (!reached[end]) {
                reached[end] = true;
                Arrays.fill(fewest[end], NEVER);
            }
            fewest[end][symbol] = Math.min(fewest[end][symbol], steps);
        }

        /** The steps that grow the symbol from the present start to the molecule's end. */
        int stepsToEnd(int symbol) {
            int end = reached.length - 1;
            return reached[end] ? fewest[end][symbol] : NEVER;
        }
    }
}
