package aoc.kit.graph;

import aoc.kit.collect.IntList;
import java.util.List;
import java.util.OptionalLong;

/** What can be asked of a directed graph where it has no loops. */
final class Acyclic {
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

    /**
     * A depth-first search in which a node, once finished, has the sum of its targets' paths. A loop or an overflow does
     * harm only if it lies between the two ends, and so on a node that turns out to have paths.
     */
    static OptionalLong pathCount(List<IntList> next, int from, int to) {
        long[] paths = new long[next.size()];
        int[] edgesTaken = new int[next.size()];
        boolean[] finished = new boolean[next.size()];
        boolean[] onLoop = new boolean[next.size()];
        boolean overflows = false;
        paths[to] = 1;
        finished[to] = true;
        IntList trail = from == to ? new IntList() : IntList.of(from);
        while (!trail.isEmpty()) {
            int node = trail.last();
            IntList targets = next.get(node);
            if (edgesTaken[node] < targets.size()) {
                int target = targets.get(edgesTaken[node]++);
                if (!finished[target] && edgesTaken[target] > 0) {
                    onLoop[target] = true;
                } else if (!finished[target]) {
                    trail.add(target);
                }
                continue;
            }
            for (int i = 0; i < targets.size(); i++) {
                long sum = paths[node] + paths[targets.get(i)];
                overflows |= sum < 0;
                paths[node] = sum < 0 ? Long.MAX_VALUE : sum;
            }
            if (onLoop[node] && paths[node] > 0) {
                return OptionalLong.empty();
            }
            finished[trail.removeLast()] = true;
        }
        if (overflows) {
            throw new ArithmeticException("long overflow");
        }
        return OptionalLong.of(paths[from]);
    }
}
