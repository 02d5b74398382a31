package aoc.y2023;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.graph.Graph;

/**
 * Finds the longest hike through a forest that uses no tile twice: with slopes that lead one way, and without.
 *
 * <p>The trails are long corridors, so the map shrinks to a graph of a few dozen junctions. Slopes leave only some
 * hundred hikes, and all are tried. Without slopes there are over a million, so {@link LongestPath} decides corridor
 * by corridor instead, and merges the choices that look the same to the corridors yet to come. Neither assumes a
 * layout, but a map with too many choices, such as a wide clearing, is refused.
 */
@Title("A Long Walk")
public final class Day23 implements Solution<Day23.Trails> {
    private static final char FOREST = '#';
    private static final char PATH = '.';
    private static final int START = 0;
    private static final int NO_HIKE = -1;
    private static final int MOST_JUNCTIONS = 1000;
    private static final int MOST_TRIES = 20_000_000;

    /** The map in a frame of forest, and the indexes of two of its tiles. */
    public record Trails(Grid map, int start, int goal) {}

    @Override
    public Trails parse(Input input) {
        Grid map = Grid.parse(input, "#.^>v<");
        Grid framed = map.framed(FOREST);
        return new Trails(
                framed,
                framed.index(gap(input, map, 0) + 1, 1),
                framed.index(gap(input, map, map.height() - 1) + 1, map.height()));
    }

    private static int gap(Input input, Grid map, int y) {
        int x = map.row(y).indexOf(PATH);
        if (x < 0 || x != map.row(y).lastIndexOf(PATH)) {
            throw input.errorAt(y, 0, "the top and bottom rows must each have just one '.'");
        }
        return x;
    }

    @Override
    public Long part1(Trails trails) {
        Graph<Integer> junctions = junctions(trails, true);
        long longest = new Hikes(junctions, junctions.numberOf(trails.goal)).longestFrom(START);
        if (longest == NO_HIKE) {
            throw noHike();
        }
        return longest;
    }

    @Override
    public Long part2(Trails trails) {
        Graph<Integer> junctions = junctions(trails, false);
        return LongestPath.between(junctions, START, junctions.numberOf(trails.goal))
                .orElseThrow(Day23::noHike);
    }

    /** The junctions by their tiles, numbered outward from the start, and the corridors that can be walked. */
    private static Graph<Integer> junctions(Trails trails, boolean slippery) {
        Graph<Integer> junctions = Graph.directed();
        junctions.add(trails.start);
        for (int number = 0; number < junctions.size(); number++) {
            for (Direction way : Direction.ALL) {
                follow(trails, slippery, junctions.nodes().get(number), way, junctions);
            }
            if (junctions.size() > MOST_JUNCTIONS) {
                throw InputException.tooLarge("the trails may have at most " + MOST_JUNCTIONS + " junctions");
            }
        }
        if (!junctions.contains(trails.goal)) {
            throw noHike();
        }
        return junctions;
    }

    /** Adds the corridor that leaves a junction this way, unless it is a dead end or leads up a slope. */
    private static void follow(Trails trails, boolean slippery, int from, Direction way, Graph<Integer> junctions) {
        Grid map = trails.map;
        int[] offsets = map.offsets();
        int step = map.offset(way);
        int at = from;
        for (int length = 1; map.get(at + step) != FOREST; length++) {
            if (slippery && map.get(at) != PATH && map.offset(Direction.of(map.get(at))) != step) {
                return;
            }
            at += step;
            int back = -step;
            int exits = 0;
            for (int offset : offsets) {
                if (offset != back && map.get(at + offset) != FOREST) {
                    step = offset;
                    exits++;
                }
            }
            if (exits > 1 || at == trails.start || at == trails.goal) {
                junctions.connect(from, at, length);
                return;
            }
        }
    }

    private static InputException noHike() {
        return InputException.noAnswer("no hike leads from the top row to the bottom row");
    }

    /** Tries every hike. */
    private static final class Hikes {
        private final int[][] next;
        private final long[][] lengths;
        private final boolean[] used;
        private final int goal;
        private int tries;

        Hikes(Graph<Integer> junctions, int goal) {
            this.next = junctions.adjacency();
            this.lengths = junctions.weights();
            this.used = new boolean[junctions.size()];
            this.goal = goal;
        }

        long longestFrom(int junction) {
            if (junction == goal) {
                return 0;
            }
            if (++tries > MOST_TRIES) {
                throw InputException.tooLarge("the slopes must leave at most " + MOST_TRIES + " ways to try");
            }
            used[junction] = true;
            long longest = NO_HIKE;
            for (int i = 0; i < next[junction].length; i++) {
                long rest = used[next[junction][i]] ? NO_HIKE : longestFrom(next[junction][i]);
                longest = rest == NO_HIKE ? longest : Math.max(longest, lengths[junction][i] + rest);
            }
            used[junction] = false;
            return longest;
        }
    }
}
