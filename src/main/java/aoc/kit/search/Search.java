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
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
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
 * <p>{@link #from} names the start first, so that a lambda needs no declared type:
 *
 * <pre>{@code
 * Search.from(1).breadthFirst(n -> List.of(n + 1, 2 * n)).costTo(n -> n == 42)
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

    /**
     * Where a search begins. It has yet to be told the steps.
     *
     * @param <N> a node
     */
    public static final class Starts<N> {
        private final List<N> nodes;

        private Starts(List<N> nodes) {
            this.nodes = nodes;
        }

        /** For a graph in which every step costs 1. */
        public Started<N> breadthFirst(Function<N, ? extends Iterable<N>> neighbours) {
            return new Started<>(nodes, Search.breadthFirst(neighbours));
        }

        /** For a graph whose steps have costs. */
        public Started<N> dijkstra(Function<N, ? extends Iterable<Edge<N>>> edges) {
            return new Started<>(nodes, Search.dijkstra(edges));
        }

        /** As {@link #dijkstra}, guided by an estimate of the cost left, which must never be negative or too high. */
        public Started<N> aStar(Function<N, ? extends Iterable<Edge<N>>> edges, ToLongFunction<N> estimate) {
            return new Started<>(nodes, Search.aStar(edges, estimate));
        }
    }

    /**
     * A search that knows its starts. Each question searches anew.
     *
     * @param <N> a node
     */
    public static final class Started<N> {
        private final List<N> starts;
        private final Search<N> search;

        private Started(List<N> starts, Search<N> search) {
            this.starts = starts;
            this.search = search;
        }

        /** The least cost of any goal, if one can be reached. */
        public OptionalLong costTo(Predicate<? super N> isGoal) {
            return search.explore(starts, visit -> isGoal.test(visit.node()))
                    .map(goal -> OptionalLong.of(goal.cost()))
                    .orElse(OptionalLong.empty());
        }

        /** A cheapest route to any goal, if one can be reached. */
        public Optional<Route<N>> routeTo(Predicate<? super N> isGoal) {
            return search.routeFromAny(starts, isGoal);
        }

        /** All cheapest paths to the nearest goals, if one can be reached. */
        public Optional<ShortestPaths<N>> pathsTo(Predicate<? super N> isGoal) {
            return search.paths(starts, isGoal);
        }

        /** The least cost of every node that can be reached. */
        public Map<N, Long> costs() {
            return search.costsFromAny(starts);
        }
    }

    /** Begins a search at one node. */
    public static <N> Starts<N> from(N start) {
        return fromAll(List.of(start));
    }

    /** As {@link #from}, with each cost counted from the nearest start. With no starts, nothing is reached. */
    public static <N> Starts<N> fromAll(Collection<? extends N> starts) {
        return new Starts<>(List.copyOf(starts));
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
        return costsFromAny(List.of(start));
    }

    private Map<N, Long> costsFromAny(List<N> starts) {
        Map<N, Long> costs = new LinkedHashMap<>();
        explore(starts, visit -> {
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

    private Optional<ShortestPaths<N>> paths(List<N> starts, Predicate<? super N> isGoal) {
        Map<N, Visit<N>> best = new HashMap<>();
        Map<N, List<N>> arrivals = new HashMap<>();
        Queue<Visit<N>> open = weighted ? new PriorityQueue<>() : new ArrayDeque<>();
        for (N start : starts) {
            offer(start, 0, null, best, open);
            arrivals.put(start, new ArrayList<>());
        }
        List<N> goals = new ArrayList<>();
        long least = Long.MAX_VALUE;
        while (!open.isEmpty() && open.element().estimatedTotal() <= least) {
            Visit<N> visit = open.remove();
            if (best.get(visit.node()) != visit) {
                continue;
            }
            if (isGoal.test(visit.node())) {
                least = visit.cost();
                goals.add(visit.node());
                continue;
            }
            steps.accept(visit.node(), (next, cost) -> {
                long total = Math.addExact(visit.cost(), cost);
                if (offer(next, total, visit, best, open)) {
                    arrivals.put(next, new ArrayList<>(List.of(visit.node())));
                } else if (best.get(next).cost() == total) {
                    arrivals.get(next).add(visit.node());
                }
            });
        }
        return goals.isEmpty()
                ? Optional.empty()
                : Optional.of(new ShortestPaths<>(least, goals, Set.copyOf(starts)::contains, arrivals::get));
    }

    /** Queues a node, and says so, if this is the cheapest way to it so far. */
    private boolean offer(N node, long cost, Visit<N> before, Map<N, Visit<N>> best, Queue<Visit<N>> open) {
        Visit<N> known = best.get(node);
        if (known == null || cost < known.cost()) {
            Visit<N> visit = new Visit<>(node, cost, Math.addExact(cost, estimate.applyAsLong(node)), before);
            best.put(node, visit);
            open.add(visit);
            return true;
        }
        return false;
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
