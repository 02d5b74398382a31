package aoc.kit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * The cheapest routes between all pairs of n nodes, by Floyd-Warshall in O(n^3) time.
 *
 * @param <N> a node
 */
public final class AllPairs<N> {
    private static final long NO_ROUTE = Long.MAX_VALUE;

    private final List<N> nodes = new ArrayList<>();
    private final Map<N, Integer> numbers = new HashMap<>();
    private final long[][] costs;
    private final int[][] firstSteps;

    private AllPairs(Collection<? extends N> all, Function<N, ? extends Iterable<Edge<N>>> edges) {
        for (N node : all) {
            if (numbers.putIfAbsent(node, nodes.size()) == null) {
                nodes.add(node);
            }
        }
        int count = nodes.size();
        costs = new long[count][count];
        firstSteps = new int[count][count];
        for (int from = 0; from < count; from++) {
            Arrays.fill(costs[from], NO_ROUTE);
            costs[from][from] = 0;
            for (Edge<N> edge : edges.apply(nodes.get(from))) {
                int to = numberOf(edge.to());
                costs[from][to] = Math.min(costs[from][to], edge.cost());
                firstSteps[from][to] = to;
            }
        }
        for (int via = 0; via < count; via++) {
            for (int from = 0; from < count; from++) {
                tryDetour(from, via);
            }
        }
    }

    private void tryDetour(int from, int via) {
        long[] direct = costs[from];
        long[] onward = costs[via];
        for (int to = 0; direct[via] != NO_ROUTE && to < direct.length; to++) {
            if (onward[to] != NO_ROUTE && Math.addExact(direct[via], onward[to]) < direct[to]) {
                direct[to] = direct[via] + onward[to];
                firstSteps[from][to] = firstSteps[from][via];
            }
        }
    }

    /** For a graph whose steps have costs. Every edge must lead to one of the nodes. */
    public static <N> AllPairs<N> weighted(
            Collection<? extends N> nodes, Function<N, ? extends Iterable<Edge<N>>> edges) {
        return new AllPairs<>(nodes, edges);
    }

    /** For a graph in which every step costs 1. */
    public static <N> AllPairs<N> of(Collection<? extends N> nodes, Function<N, ? extends Iterable<N>> neighbours) {
        return new AllPairs<N>(nodes, node -> {
            List<Edge<N>> edges = new ArrayList<>();
            neighbours.apply(node).forEach(next -> edges.add(new Edge<>(next, 1)));
            return edges;
        });
    }

    /** The least cost, if there is a route. */
    public OptionalLong cost(N from, N to) {
        long cost = costs[numberOf(from)][numberOf(to)];
        return cost == NO_ROUTE ? OptionalLong.empty() : OptionalLong.of(cost);
    }

    /** A cheapest route, if there is one. */
    public Optional<Route<N>> route(N from, N to) {
        OptionalLong cost = cost(from, to);
        if (cost.isEmpty()) {
            return Optional.empty();
        }
        List<N> route = new ArrayList<>(List.of(from));
        for (int at = numberOf(from), goal = numberOf(to); at != goal; ) {
            at = firstSteps[at][goal];
            route.add(nodes.get(at));
        }
        return Optional.of(new Route<>(List.copyOf(route), cost.getAsLong()));
    }

    private int numberOf(N node) {
        Integer number = numbers.get(node);
        if (number == null) {
            throw new IllegalArgumentException(node + " is not one of the nodes");
        }
        return number;
    }
}
