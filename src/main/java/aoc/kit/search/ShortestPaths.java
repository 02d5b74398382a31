package aoc.kit.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * All the paths from a start to a goal that share the least cost. A path is its nodes, so two steps between the same
 * nodes do not make two paths, and it ends at the first goal that it meets.
 *
 * @param <N> a node
 */
public final class ShortestPaths<N> {
    private final long cost;
    private final List<N> goals;
    private final Predicate<N> isStart;

    /** For each node on a path, the nodes that come just before it on one, perhaps with repeats. */
    private final Map<N, List<N>> before = new LinkedHashMap<>();

    ShortestPaths(long cost, List<N> goals, Predicate<N> isStart, Function<N, List<N>> arrivals) {
        this.cost = cost;
        this.goals = goals;
        this.isStart = isStart;
        Deque<N> open = new ArrayDeque<>(goals);
        while (!open.isEmpty()) {
            N node = open.remove();
            if (!before.containsKey(node)) {
                List<N> earlier = arrivals.apply(node);
                before.put(node, earlier);
                earlier.forEach(open::add);
            }
        }
    }

    /** What each of the paths costs. */
    public long cost() {
        return cost;
    }

    /** The nodes that lie on any of the paths, starts and goals included. */
    public Set<N> nodes() {
        return Collections.unmodifiableSet(before.keySet());
    }

    /**
     * How many paths there are, without listing them.
     *
     * @throws IllegalStateException if a loop of free steps makes them endless
     */
    public long count() {
        Map<N, Long> onward = new HashMap<>();
        goals.forEach(goal -> onward.put(goal, 1L));
        long count = 0;
        for (N node : goalsFirst()) {
            long paths = onward.get(node);
            count = Math.addExact(count, isStart.test(node) ? paths : 0);
            distinctBefore(node).forEach(earlier -> onward.merge(earlier, paths, Math::addExact));
        }
        return count;
    }

    /**
     * Every path. There can be very many: see {@link #count}.
     *
     * @throws IllegalStateException if a loop of free steps makes them endless
     */
    public List<Route<N>> routes() {
        List<Route<N>> routes = new ArrayList<>(Math.toIntExact(count()));
        Deque<Tail<N>> open = new ArrayDeque<>();
        goals.forEach(goal -> open.add(new Tail<>(goal, null)));
        while (!open.isEmpty()) {
            Tail<N> tail = open.pop();
            if (isStart.test(tail.node())) {
                routes.add(new Route<>(tail.nodes(), cost));
            }
            distinctBefore(tail.node()).forEach(earlier -> open.push(new Tail<>(earlier, tail)));
        }
        return Collections.unmodifiableList(routes);
    }

    /** The nodes, each ahead of all that come before it on a path. */
    private List<N> goalsFirst() {
        Map<N, Integer> later = new HashMap<>();
        before.values().forEach(nodes -> nodes.forEach(node -> later.merge(node, 1, Integer::sum)));
        List<N> order = new ArrayList<>(goals);
        for (int i = 0; i < order.size(); i++) {
            for (N earlier : before.get(order.get(i))) {
                if (later.merge(earlier, -1, Integer::sum) == 0) {
                    order.add(earlier);
                }
            }
        }
        if (order.size() < before.size()) {
            throw new IllegalStateException("a loop of steps that cost nothing makes the cheapest paths endless");
        }
        return order;
    }

    private List<N> distinctBefore(N node) {
        return before.get(node).stream().distinct().toList();
    }

    private record Tail<N>(N node, Tail<N> rest) {
        List<N> nodes() {
            List<N> nodes = new ArrayList<>();
            for (Tail<N> tail = this; tail != null; tail = tail.rest()) {
                nodes.add(tail.node());
            }
            return Collections.unmodifiableList(nodes);
        }
    }
}
