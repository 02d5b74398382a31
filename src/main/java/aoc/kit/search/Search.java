package aoc.kit.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * Shortest routes in one graph, from any start. The graph may be endless, if a goal can be reached.
 *
 * <pre>{@code
 * Search.breadthFirst(grid::neighbours).route(start, end::equals)
 * }</pre>
 *
 * @param <N> a node
 */
public final class Search<N> {
    private final BiConsumer<N, ObjLongConsumer<N>> steps;
    private final ToLongFunction<N> estimate;
    private final boolean weighted;

    private record Visit<N>(N node, long cost, long estimatedTotal, Visit<N> before) implements Comparable<Visit<N>> {
        /** Of two that look as good, the one further along goes first. */
        @Override
        public int compareTo(Visit<N> other) {
            int order = Long.compare(estimatedTotal, other.estimatedTotal);
            return order != 0 ? order : Long.compare(other.cost, cost);
        }
    }

    private Search(BiConsumer<N, ObjLongConsumer<N>> steps, ToLongFunction<N> estimate, boolean weighted) {
        this.steps = steps;
        this.estimate = estimate;
        this.weighted = weighted;
    }

    /** For a graph in which every step costs 1. */
    public static <N> Search<N> breadthFirst(Function<N, ? extends Iterable<N>> neighbours) {
        return new Search<>(
                (node, step) -> neighbours.apply(node).forEach(next -> step.accept(next, 1)), node -> 0, false);
    }

    /** For a graph whose steps have costs. */
    public static <N> Search<N> dijkstra(Function<N, ? extends Iterable<Edge<N>>> edges) {
        return aStar(edges, node -> 0);
    }

    /** As {@link #dijkstra}, guided by an estimate of the cost left, which must never be negative or too high. */
    public static <N> Search<N> aStar(Function<N, ? extends Iterable<Edge<N>>> edges, ToLongFunction<N> estimate) {
        return new Search<>(
                (node, step) -> edges.apply(node).forEach(edge -> step.accept(edge.to(), edge.cost())), estimate, true);
    }

    /** A cheapest route to any goal, if one can be reached. */
    public Optional<Route<N>> route(N start, Predicate<? super N> isGoal) {
        return routeFromAny(List.of(start), isGoal);
    }

    /** A cheapest route from any of the starts to any goal. */
    public Optional<Route<N>> routeFromAny(Collection<? extends N> starts, Predicate<? super N> isGoal) {
        return explore(starts, visit -> isGoal.test(visit.node())).map(Search::routeTo);
    }

    /** The least cost of every node that can be reached. */
    public Map<N, Long> costs(N start) {
        Map<N, Long> costs = new LinkedHashMap<>();
        explore(List.of(start), visit -> {
            costs.put(visit.node(), visit.cost());
            return false;
        });
        return costs;
    }

    private Optional<Visit<N>> explore(Collection<? extends N> starts, Predicate<Visit<N>> stopsAt) {
        Map<N, Visit<N>> best = new HashMap<>();
        Queue<Visit<N>> open = weighted ? new PriorityQueue<>() : new ArrayDeque<>();
        for (N start : starts) {
            offer(start, 0, null, best, open);
        }
        while (!open.isEmpty()) {
            Visit<N> visit = open.remove();
            if (weighted && best.get(visit.node()) != visit) {
                continue;
            }
            if (stopsAt.test(visit)) {
                return Optional.of(visit);
            }
            steps.accept(
                    visit.node(), (next, cost) -> offer(next, Math.addExact(visit.cost(), cost), visit, best, open));
        }
        return Optional.empty();
    }

    private void offer(N node, long cost, Visit<N> before, Map<N, Visit<N>> best, Queue<Visit<N>> open) {
        Visit<N> known = best.get(node);
        if (known == null || cost < known.cost()) {
            Visit<N> visit = new Visit<>(node, cost, Math.addExact(cost, estimate.applyAsLong(node)), before);
            best.put(node, visit);
            open.add(visit);
        }
    }

    private static <N> Route<N> routeTo(Visit<N> goal) {
        List<N> nodes = new ArrayList<>();
        for (Visit<N> visit = goal; visit != null; visit = visit.before()) {
            nodes.add(visit.node());
        }
        Collections.reverse(nodes);
        return new Route<>(Collections.unmodifiableList(nodes), goal.cost());
    }
}
