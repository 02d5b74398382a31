package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.kit.geometry.Point;
import aoc.kit.search.AllPairs;
import aoc.kit.search.Edge;
import aoc.kit.search.Flood;
import aoc.kit.search.Reached;
import aoc.kit.search.Route;
import aoc.kit.search.Search;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final List<Integer> NODES = IntStream.range(0, 8).boxed().toList();

    /** Directed, with loops, repeated edges and free steps. */
    private static List<List<Edge<Integer>>> graph(Random random, int leastCost, int mostCost) {
        return NODES.stream()
                .map(node -> random.ints(random.nextInt(4), 0, NODES.size())
                        .mapToObj(to -> new Edge<>(to, random.nextInt(leastCost, mostCost + 1)))
                        .toList())
                .toList();
    }

    private static Map<Integer, Long> relaxed(List<List<Edge<Integer>>> graph, int start) {
        Map<Integer, Long> costs = new HashMap<>(Map.of(start, 0L));
        for (int round = 0; round < NODES.size(); round++) {
            Map.copyOf(costs)
                    .forEach((from, cost) ->
                            graph.get(from).forEach(edge -> costs.merge(edge.to(), cost + edge.cost(), Math::min)));
        }
        return costs;
    }

    @Property(seed = "1", tries = 300)
    void everyWeightedSearchFindsARealCheapestRoute(@ForAll long seed) {
        Random random = new Random(seed);
        var graph = graph(random, 0, 3);
        Map<Integer, Long> costs = relaxed(graph, 0);
        assertThat(Search.<Integer>dijkstra(graph::get).costs(0)).isEqualTo(costs);
        AllPairs<Integer> pairs = AllPairs.weighted(NODES, graph::get);
        for (Integer goal : NODES) {
            // Never too high, but not consistent from node to node.
            long[] estimates = NODES.stream()
                    .mapToLong(node -> random.nextLong(relaxed(graph, node).getOrDefault(goal, 9L) + 1))
                    .toArray();
            for (Optional<Route<Integer>> route : List.of(
                    Search.<Integer>dijkstra(graph::get).route(0, goal::equals),
                    Search.<Integer>aStar(graph::get, node -> estimates[node]).route(0, goal::equals),
                    pairs.route(0, goal))) {
                assertThat(route.map(Route::cost)).isEqualTo(Optional.ofNullable(costs.get(goal)));
                route.ifPresent(found -> {
                    assertThat(found.nodes()).startsWith(0).endsWith(goal);
                    assertThat(costAlong(found.nodes(), graph)).isEqualTo(found.cost());
                });
            }
        }
    }

    private static long costAlong(List<Integer> nodes, List<List<Edge<Integer>>> graph) {
        return IntStream.range(1, nodes.size())
                .mapToLong(i -> graph.get(nodes.get(i - 1)).stream()
                        .filter(edge -> edge.to().equals(nodes.get(i)))
                        .mapToLong(Edge::cost)
                        .min()
                        .orElseThrow())
                .sum();
    }

    @Property(seed = "1", tries = 300)
    void aFloodYieldsTheBreadthFirstDistancesInOrder(@ForAll long seed) {
        var graph = graph(new Random(seed), 1, 1);
        Function<Integer, List<Integer>> next =
                node -> graph.get(node).stream().map(Edge::to).toList();
        Map<Integer, Long> flooded = new HashMap<>();
        Flood.from(0, next)
                .forEach(it ->
                        assertThat(flooded.put(it.node(), (long) it.distance())).isNull());
        assertThat(flooded)
                .isEqualTo(relaxed(graph, 0))
                .isEqualTo(Search.breadthFirst(next).costs(0));
        assertThat(Flood.from(0, next).stream().map(Reached::distance)).isSorted();
    }

    @Test
    void aRouteMayStartAtAnyOfSeveralNodes() {
        var route = Search.breadthFirst(Point::neighbours)
                .routeFromAny(List.of(Point.ORIGIN, new Point(7, 0)), point -> point.x() == 9);
        assertThat(route.orElseThrow().cost()).isEqualTo(2);
    }

    @Test
    void aFloodGoesRoundAWallInEitherOrderOfComposing() {
        Point behind = new Point(1, 0);
        Flood<Point> plane = Flood.from(Point.ORIGIN, Point::neighbours);
        var wallsLast = plane.within(3).walls((from, to) -> from.equals(Point.ORIGIN) && to.equals(behind));
        var wallsFirst = plane.walls((from, to) -> from.equals(Point.ORIGIN) && to.equals(behind))
                .within(3);
        assertThat(wallsLast).contains(new Reached<>(behind, 3)).containsExactlyElementsOf(wallsFirst);
    }

    @Test
    void aFloodAsksForNeighboursOnlyWhenItMust() {
        List<Integer> asked = new ArrayList<>();
        Iterator<Reached<Integer>> flood = Flood.from(1, n -> {
                    asked.add(n);
                    return List.of(2 * n, 2 * n + 1);
                })
                .iterator();
        flood.next();
        assertThat(asked).isEmpty();
        flood.next();
        assertThat(flood.next()).isEqualTo(new Reached<>(3, 1));
        assertThat(asked).containsExactly(1);
    }

    private record Counted(int number, AtomicInteger hashes) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Counted counted && number == counted.number;
        }

        @Override
        public int hashCode() {
            hashes.incrementAndGet();
            return number;
        }
    }

    @Test
    void aFloodHashesEachNeighbourOnce() {
        AtomicInteger hashes = new AtomicInteger();
        Flood<Counted> ring = Flood.from(
                new Counted(0, hashes),
                at -> List.of(new Counted((at.number + 1) % 10, hashes), new Counted((at.number + 9) % 10, hashes)));
        assertThat(ring.stream().count()).isEqualTo(10);
        assertThat(hashes).hasValue(1 + 2 * 10);
    }
}
