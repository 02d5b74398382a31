package aoc.kit.graph;

import java.util.List;

/**
 * A graph's nodes, split in two.
 *
 * @param weight the sum of the weights of the edges between the sides; without weights, their number
 * @param side the nodes on the side of the graph's first node
 * @param otherSide the rest
 */
public record Cut<N>(long weight, List<N> side, List<N> otherSide) {}
