package aoc.kit.graph;

import aoc.kit.collect.IntList;
import aoc.kit.search.IntSearch;
import java.util.OptionalLong;

/** What can be asked of a directed graph where it has no loops. */
final class Acyclic {
    private static final int[] NO_EDGES = {};

    private Acyclic() {}

    /** Kahn's order: a node comes once all that lead to it have. Those on or behind a loop are left out. */
    static int[] order(int[][] next) {
        int[] awaited = new int[next.length];
        for (int[] targets : next) {
            for (int to : targets) {
                awaited[to]++;
            }
        }
        IntList order = new IntList(next.length);
        for (int node = 0; node < next.length; node++) {
            if (awaited[node] == 0) {
                order.add(node);
            }
        }
        for (int i = 0; i < order.size(); i++) {
            for (int to : next[order.get(i)]) {
                if (--awaited[to] == 0) {
                    order.add(to);
                }
            }
        }
        return order.toArray();
    }

    /** Only the nodes between the two ends keep their edges, so that a loop or an overflow elsewhere does no harm. */
    static OptionalLong pathCount(int[][] next, int[][] previous, int from, int to) {
        int[][] onward = next.clone();
        onward[to] = NO_EDGES;
        int[] fromStart = distances(onward, from);
        int[] toEnd = distances(previous, to);
        for (int node = 0; node < onward.length; node++) {
            if (fromStart[node] == IntSearch.UNREACHED || toEnd[node] == IntSearch.UNREACHED) {
                onward[node] = NO_EDGES;
            }
        }
        int[] order = order(onward);
        if (order.length < onward.length) {
            return OptionalLong.empty();
        }
        long[] paths = new long[onward.length];
        paths[to] = 1;
        for (int i = order.length - 1; i >= 0; i--) {
            for (int target : onward[order[i]]) {
                paths[order[i]] = Math.addExact(paths[order[i]], paths[target]);
            }
        }
        return OptionalLong.of(paths[from]);
    }

    private static int[] distances(int[][] next, int start) {
        return IntSearch.from(next.length, start)
                .breadthFirst((node, step) -> {
                    for (int to : next[node]) {
                        step.accept(to);
                    }
                })
                .costs();
    }
}
