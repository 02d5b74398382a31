package aoc.y2021;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.LongMap;
import aoc.kit.collect.Numbering;
import aoc.kit.graph.Graph;
import java.util.Set;

/**
 * Counts the paths through a cave system that enter no small cave twice, and those that may do so once.
 *
 * <p>A big cave is only one more way from a small cave to a small cave, perhaps the same one. So big caves become
 * counts of ways:
 *
 * <pre>
 *   p - Q - r      p to r: 2 ways
 *    \_____/       p to p, r to r: 1 way each
 * </pre>
 *
 * <p>The paths onward depend only on the cave, the set already visited and whether the second visit is spent, so
 * they are remembered: O(2^n x n^2) for n small caves. Two joined big caves would allow endless paths, and are refused.
 */
@Title("Passage Pathing")
public final class Day12 implements Solution<Graph<String>> {
    private static final int START = 0;
    private static final int END = 1;
    private static final int MOST_SMALL_CAVES = 16;

    @Override
    public Graph<String> parse(Input input) {
        Graph<String> caves = Graph.undirected();
        input.forEachLine(line -> {
            int start = line.position();
            String from = cave(line);
            String to = cave(line.expect('-'));
            if (isBig(from) && isBig(to)) {
                throw line.moveTo(start).error("two big caves are joined, so a path could go on for ever");
            }
            caves.connect(from, to);
        });
        if (!caves.contains("start") || !caves.contains("end")) {
            throw new InputException("the map must have the caves 'start' and 'end'");
        }
        return caves;
    }

    private static String cave(Cursor line) {
        int start = line.position();
        String name = line.nextLetters();
        if (name.chars().anyMatch(letter -> Character.isUpperCase(letter) != isBig(name))) {
            throw line.moveTo(start).error("a cave's name must be all capitals or all lower case");
        }
        return name;
    }

    private static boolean isBig(String cave) {
        return Character.isUpperCase(cave.charAt(0));
    }

    @Override
    public Long part1(Graph<String> caves) {
        return paths(caves, false);
    }

    @Override
    public Long part2(Graph<String> caves) {
        return paths(caves, true);
    }

    private static long paths(Graph<String> caves, boolean mayRevisit) {
        try {
            return new PathCounter(waysBetweenSmallCaves(caves), new LongMap()).from(START, 0, mayRevisit);
        } catch (ArithmeticException e) {
            throw InputException.tooLarge("the number of paths must fit 64 bits");
        }
    }

    /** A link that is listed twice is still one way. */
    private static int[][] waysBetweenSmallCaves(Graph<String> caves) {
        Numbering<String> small = new Numbering<>();
        small.add("start");
        small.add("end");
        caves.nodes().stream().filter(cave -> !isBig(cave)).forEach(small::add);
        if (small.size() > MOST_SMALL_CAVES) {
            throw InputException.tooLarge("the map may have at most " + MOST_SMALL_CAVES + " small caves");
        }
        int[][] ways = new int[small.size()][small.size()];
        for (String from : small.items()) {
            for (String next : Set.copyOf(caves.neighbours(from))) {
                for (String to : isBig(next) ? Set.copyOf(caves.neighbours(next)) : Set.of(next)) {
                    ways[small.numberOf(from)][small.numberOf(to)]++;
                }
            }
        }
        return ways;
    }

    private record PathCounter(int[][] ways, LongMap known) {
        /** The paths from a cave to the end. {@code visited} has one bit for each small cave. */
        long from(int cave, int visited, boolean mayRevisit) {
            long state = 2 * ((long) visited * ways.length + cave) + (mayRevisit ? 1 : 0);
            if (known.containsKey(state)) {
                return known.getOrDefault(state, 0);
            }
            long paths = ways[cave][END];
            for (int next = END + 1; next < ways.length; next++) {
                boolean isNew = (visited & 1 << next) == 0;
                if (ways[cave][next] > 0 && (isNew || mayRevisit)) {
                    long onward = from(next, visited | 1 << next, isNew && mayRevisit);
                    paths = Math.addExact(paths, Math.multiplyExact(onward, ways[cave][next]));
                }
            }
            known.put(state, paths);
            return paths;
        }
    }
}
