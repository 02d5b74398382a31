package aoc.kit.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The lightest cut of an undirected graph, by maximum flows.
 *
 * <p>Every cut has a first node that is not on the side of node 0, and so parts that node from all before it. Hence
 * each node in turn sends as much as it can to the nodes before it, and the least such flow is the answer. Old flow can
 * stay, since it begins and ends among the earlier nodes. As those grow in number, the searches get short.
 */
final class MinimumCut {
    private static final int NONE = -1;

    /** An edge is two arcs, numbered 2e and 2e + 1, so {@code arc ^ 1} is the way back. */
    private final int[] heads;

    private final long[] room;
    private final int[] nextArc;
    private final int[] firstArc;
    private int arcs;

    private final int[] enteredBy;

    /** The nodes that the last search reached, in order. */
    private final int[] reached;

    private int reachedCount;
    private final boolean[] isCutOff;
    private long weight = Long.MAX_VALUE;

    MinimumCut(int[][] neighbours, long[][] weights) {
        int size = neighbours.length;
        heads = new int[Arrays.stream(neighbours).mapToInt(row -> row.length).sum()];
        room = new long[heads.length];
        nextArc = new int[heads.length];
        firstArc = new int[size];
        enteredBy = new int[size];
        reached = new int[size];
        isCutOff = new boolean[size];
        Arrays.fill(firstArc, NONE);
        Arrays.fill(enteredBy, NONE);
        for (int from = 0; from < size; from++) {
            addEdges(from, neighbours[from], weights[from]);
        }
        for (int source = 1; source < size; source++) {
            drain(source);
        }
    }

    long weight() {
        return weight;
    }

    /** The nodes that are, or are not, cut off from node 0. */
    int[] side(boolean cutOff) {
        return IntStream.range(0, isCutOff.length)
                .filter(node -> isCutOff[node] == cutOff)
                .toArray();
    }

    private void addEdges(int from, int[] neighbours, long[] weights) {
        for (int i = 0; i < neighbours.length; i++) {
            if (from < neighbours[i]) {
                addArc(from, neighbours[i], weights[i]);
                addArc(neighbours[i], from, weights[i]);
            }
        }
    }

    private void addArc(int from, int to, long capacity) {
        if (capacity < 0) {
            throw new IllegalStateException("a minimum cut needs weights of 0 or more, not " + capacity);
        }
        heads[arcs] = to;
        room[arcs] = capacity;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
    }

    /** Sends flow from a node to those before it, until it is stuck or cannot beat the best cut. */
    private void drain(int source) {
        long flow = drainToNeighbours(source);
        while (flow < weight) {
            int sink = search(source);
            if (sink == NONE) {
                weight = flow;
                Arrays.fill(isCutOff, false);
                for (int i = 0; i < reachedCount; i++) {
                    isCutOff[reached[i]] = true;
                }
            } else {
                flow = Math.addExact(flow, push(source, sink));
            }
        }
    }

    /** Most flow needs no search. The ways back are left as they are, since no search leaves an earlier node. */
    private long drainToNeighbours(int source) {
        long flow = 0;
        for (int arc = firstArc[source]; arc != NONE && flow < weight; arc = nextArc[arc]) {
            if (heads[arc] < source) {
                flow = Math.addExact(flow, room[arc]);
                room[arc] = 0;
            }
        }
        return flow;
    }

    /** The nearest earlier node that arcs with room lead to. */
    private int search(int source) {
        while (reachedCount > 0) {
            enteredBy[reached[--reachedCount]] = NONE;
        }
        reached[reachedCount++] = source;
        for (int i = 0; i < reachedCount; i++) {
            for (int arc = firstArc[reached[i]]; arc != NONE; arc = nextArc[arc]) {
                int to = heads[arc];
                if (room[arc] > 0 && enteredBy[to] == NONE && to != source) {
                    enteredBy[to] = arc;
                    reached[reachedCount++] = to;
                    if (to < source) {
                        return to;
                    }
                }
            }
        }
        return NONE;
    }

    private long push(int source, int sink) {
        long amount = Long.MAX_VALUE;
        for (int node = sink; node != source; node = heads[enteredBy[node] ^ 1]) {
            amount = Math.min(amount, room[enteredBy[node]]);
        }
        for (int node = sink; node != source; node = heads[enteredBy[node] ^ 1]) {
            int arc = enteredBy[node];
            room[arc] -= amount;
            room[arc ^ 1] = Math.addExact(room[arc ^ 1], amount);
        }
        return amount;
    }
}
