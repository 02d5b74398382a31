package aoc.kit.search;

/** A step to a node, at a cost of 0 or more. */
public record Edge<N>(N to, long cost) {
    public Edge {
        if (cost < 0) {
            throw new IllegalArgumentException("the step to " + to + " has the negative cost " + cost);
        }
    }
}
