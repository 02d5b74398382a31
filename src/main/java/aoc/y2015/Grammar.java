package aoc.y2015;

import aoc.kit.collect.IntList;
import aoc.kit.collect.Numbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
 *
 * <p>Most joins would only regroup a long run. With {@code A => A A} and {@code X => A X}, (A A) X takes the same steps as
 * A (A X), so only the second is tried.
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
        return chart.stepsToAll(root);
    }

    private final class Chart {
        private final int width = symbols.size();
        /** By start and symbol: the end and the steps of each span in turn, shortest first. Null if it has none. */
        private final IntList[][] spans;
        /** By end * width + symbol: the fewest steps so far for the spans from the present start. */
        private final int[] fewest;
        /** Likewise: whether those steps begin by doubling the symbol. */
        private final boolean[] doubled;
        /** The indices of {@code fewest} that hold a span. */
        private final BitSet found = new BitSet();

        Chart(int length) {
            spans = new IntList[length + 1][];
            Arrays.setAll(spans, start -> new IntList[width]);
            fewest = new int[(length + 1) * width];
            Arrays.fill(fewest, NEVER);
            doubled = new boolean[fewest.length];
        }

        void growFrom(int start, int element) {
            offer((start + 1) * width + element, 0, false);
            for (int span = found.nextSetBit(0); span >= 0; ) {
                int end = span / width;
                int row = end * width;
                applySingles(row);
                for (span = found.nextSetBit(row); span >= 0 && span < row + width; span = found.nextSetBit(span + 1)) {
                    addSpan(span - row, start, end, fewest[span]);
                    fewest[span] = NEVER;
                }
            }
            found.clear();
        }

        /** A shortest chain of single replacements uses no rule twice, so that many rounds are enough. */
        private void applySingles(int row) {
            for (int round = 0; round < singles.size(); round++) {
                for (Single single : singles) {
                    offer(row + single.whole, fewest[row + single.only] + 1, false);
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
                boolean repeats = join.whole == join.second;
                if (repeats && doubled[end * width + symbol]) {
                    continue;
                }
                boolean doubles = repeats && join.whole == symbol;
                IntList next = spans[end][join.second];
                for (int i = 0; next != null && i < next.size(); i += 2) {
                    offer(next.get(i) * width + join.whole, steps + next.get(i + 1) + join.steps, doubles);
                }
            }
        }

        private void offer(int span, int steps, boolean doubles) {
            if (steps < fewest[span]) {
                fewest[span] = steps;
                doubled[span] = doubles;
                found.set(span);
            }
        }

        /** The steps that grow the symbol into the whole molecule. */
        Optional<Integer> stepsToAll(int symbol) {
            IntList all = spans[0][symbol];
            return all != null && all.get(all.size() - 2) == spans.length - 1
                    ? Optional.of(all.last())
                    : Optional.empty();
        }
    }
}
