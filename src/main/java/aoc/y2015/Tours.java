package aoc.y2015;

import aoc.api.InputException;
import java.util.OptionalLong;

/**
 * Finds the best order in which to visit every node of a small graph, by the method of Held and Karp.
 *
 * <p>How a path can go on depends only on which nodes it has visited and where it stands. So only the best score is
 * kept for each such state, which takes O(2^n n^2) in place of n! orders.
 */
final class Tours {
    private static final int MOST_NODES = 16;
    private static final long UNREACHED = Long.MIN_VALUE;

    private Tours() {}

    /** The score of a step between two numbered nodes, or none where there is no such step. */
    interface Scores {
        OptionalLong of(int from, int to);
    }

    /** The highest score of a path through all nodes, which may start and end anywhere. */
    static OptionalLong bestPath(int nodes, Scores scores) {
        // Such a path is a circle through one more node, which all others reach for nothing.
        return best(
                nodes, nodes, (from, to) -> from == nodes || to == nodes ? OptionalLong.of(0) : scores.of(from, to));
    }

    /** The highest score of a circle through all nodes, of which there are two or more. */
    static OptionalLong bestCircle(int nodes, Scores scores) {
        return best(nodes, nodes - 1, scores);
    }

    /** The best circle from the node {@code home} through all those numbered below it. */
    private static OptionalLong best(int nodes, int home, Scores scores) {
        if (nodes > MOST_NODES) {
            throw InputException.tooLarge("at most " + MOST_NODES + " names can be put in order");
        }
        OptionalLong[][] steps = new OptionalLong[home + 1][home + 1];
        for (int from = 0; from <= home; from++) {
            for (int to = 0; to <= home; to++) {
                steps[from][to] = from == to ? OptionalLong.empty() : scores.of(from, to);
            }
        }
        // A set of visited nodes has a bit for each, and so comes after all its subsets.
        long[][] best = new long[1 << home][home];
        for (int visited = 1; visited < best.length; visited++) {
            for (int last = 0; last < home; last++) {
                int before = visited & ~(1 << last);
                if (before == 0) {
                    best[visited][last] = steps[home][last].orElse(UNREACHED);
                } else {
                    best[visited][last] = before == visited ? UNREACHED : extend(best[before], steps, last);
                }
            }
        }
        long circle = extend(best[best.length - 1], steps, home);
        return circle == UNREACHED ? OptionalLong.empty() : OptionalLong.of(circle);
    }

    /** The best score after one more step, given the best of a path that ends at each node. */
    private static long extend(long[] paths, OptionalLong[][] steps, int to) {
        long best = UNREACHED;
        for (int from = 0; from < paths.length; from++) {
            if (paths[from] != UNREACHED && steps[from][to].isPresent()) {
                best = Math.max(best, paths[from] + steps[from][to].getAsLong());
            }
        }
        return best;
    }
}
