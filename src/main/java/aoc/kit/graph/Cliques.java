package aoc.kit.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Grows cliques in rising order of their nodes, so that each is met once. The candidates for the next node are the
 * higher neighbours that all chosen nodes share, and a branch ends when too few are left.
 */
final class Cliques {
    /** For each node, its neighbours with higher numbers, sorted and without repeats. */
    private final int[][] higher;

    private final int[] everyNode;
    private final int[] chosen;
    private int[] largest = {};

    Cliques(int[][] neighbours) {
        higher = new int[neighbours.length][];
        everyNode = new int[neighbours.length];
        chosen = new int[neighbours.length];
        Arrays.setAll(everyNode, node -> node);
        Arrays.setAll(higher, node -> above(node, neighbours[node]));
    }

    List<int[]> ofSize(int size) {
        List<int[]> found = new ArrayList<>();
        collect(0, everyNode, size, found);
        return found;
    }

    int[] largest() {
        enlarge(0, everyNode);
        return largest;
    }

    private void collect(int count, int[] candidates, int size, List<int[]> found) {
        if (count == size) {
            found.add(Arrays.copyOf(chosen, count));
            return;
        }
        for (int i = 0; count + candidates.length - i >= size; i++) {
            chosen[count] = candidates[i];
            collect(count + 1, shared(candidates, i), size, found);
        }
    }

    private void enlarge(int count, int[] candidates) {
        if (count > largest.length) {
            largest = Arrays.copyOf(chosen, count);
        }
        for (int i = 0; count + candidates.length - i > largest.length; i++) {
            chosen[count] = candidates[i];
            enlarge(count + 1, shared(candidates, i));
        }
    }

    /** The candidates after the one at this index that are its neighbours. */
    private int[] shared(int[] candidates, int index) {
        int[] neighbours = higher[candidates[index]];
        if (candidates.length == everyNode.length) {
            return neighbours;
        }
        int[] shared = new int[neighbours.length];
        int count = 0;
        int at = index + 1;
        for (int neighbour : neighbours) {
            while (at < candidates.length && candidates[at] < neighbour) {
                at++;
            }
            if (at < candidates.length && candidates[at] == neighbour) {
                shared[count++] = neighbour;
            }
        }
        return Arrays.copyOf(shared, count);
    }

    private static int[] above(int node, int[] neighbours) {
        int[] sorted = neighbours.clone();
        Arrays.sort(sorted);
        int count = 0;
        int last = node;
        for (int neighbour : sorted) {
            if (neighbour > last) {
                sorted[count++] = neighbour;
                last = neighbour;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
