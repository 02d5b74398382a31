package aoc.kit.search;

import java.util.List;

/**
 * A cheapest way through a graph.
 *
 * @param nodes from the start to the goal, both included
 * @param cost the sum of the steps' costs; in a breadth-first search, their number
 */
public record Route<N>(List<N> nodes, long cost) {
    /** The goal that was reached. */
    public N end() {
        return nodes.get(nodes.size() - 1);
    }
}
