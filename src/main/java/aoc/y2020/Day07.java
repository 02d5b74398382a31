package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.graph.Graph;
import aoc.kit.search.Edge;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Follows rules on which bags hold which, to count the colours that can hold a shiny gold bag, and the bags inside one.
 *
 * <p>The rules are a graph with an edge from each bag to what it holds. Part 1 walks the edges backwards. Part 2
 * unpacks the colours from the outside in, so that all bags of a colour are opened at once. O(rules + edges).
 *
 * <p>No bag may hold itself, however deep, and part 2 needs a rule for each bag that it opens.
 */
@Title("Handy Haversacks")
public final class Day07 implements Solution<Day07.Rules> {
    private static final String MINE = "shiny gold";

    /** What each bag holds, with the counts as weights, and the colours that have a rule. */
    public record Rules(Graph<String> holds, Set<String> described) {
        List<String> outermostFirst() {
            return holds.topologicalOrder().orElseThrow(() -> InputException.noAnswer("a bag must hold itself"));
        }
    }

    @Override
    public Rules parse(Input input) {
        Rules rules = new Rules(Graph.directed(), new HashSet<>());
        rules.holds.add(MINE);
        input.forEachLine(line -> {
            String outer = colour(line);
            if (!rules.described.add(outer)) {
                throw line.error("a second rule for " + outer + " bags");
            }
            if (!line.expect(" bags contain ").skip("no other bags")) {
                readContents(line, outer, rules.holds);
            }
            line.expect('.');
        });
        return rules;
    }

    private static void readContents(Cursor line, String outer, Graph<String> holds) {
        Set<String> named = new HashSet<>();
        do {
            int count = line.nextInt(1, Integer.MAX_VALUE);
            String inner = colour(line.expect(' '));
            if (!named.add(inner)) {
                throw line.error("this rule names " + inner + " bags twice");
            }
            holds.connect(outer, inner, count);
            line.expect(" bag").skip('s');
        } while (line.skip(", "));
    }

    private static String colour(Cursor line) {
        return line.nextLetters() + " " + line.expect(' ').nextLetters();
    }

    @Override
    public Integer part1(Rules rules) {
        List<String> colours = rules.outermostFirst();
        Set<String> leadToMine = new HashSet<>(Set.of(MINE));
        for (int i = colours.indexOf(MINE) - 1; i >= 0; i--) {
            if (!Collections.disjoint(leadToMine, rules.holds.neighbours(colours.get(i)))) {
                leadToMine.add(colours.get(i));
            }
        }
        return leadToMine.size() - 1;
    }

    @Override
    public BigInteger part2(Rules rules) {
        Map<String, BigInteger> unopened = new HashMap<>(Map.of(MINE, BigInteger.ONE));
        BigInteger inside = BigInteger.ZERO;
        for (String colour : rules.outermostFirst()) {
            BigInteger bags = unopened.remove(colour);
            if (bags == null) {
                continue;
            }
            if (!rules.described.contains(colour)) {
                throw InputException.noAnswer("no rule says what " + colour + " bags contain");
            }
            for (Edge<String> content : rules.holds.edges(colour)) {
                BigInteger found = bags.multiply(BigInteger.valueOf(content.cost()));
                unopened.merge(content.to(), found, BigInteger::add);
                inside = inside.add(found);
            }
        }
        return inside;
    }
}
