package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.kit.search.Edge;
import aoc.kit.search.IntSearch;
import aoc.kit.search.Route;
import aoc.kit.search.Search;
import aoc.kit.search.ShortestPaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Both kinds of search, against a list of every path. State 0 and 1 are the starts, and the last two the goals. */
class StartedSearchTest {
    private static final int SIZE = 7;
    private static final int GOAL = SIZE - 2;

    @Test
    void everySearchAgreesWithListingAllPaths() {
        Random random = new Random(1);
        for (int round = 0; round < 120; round++) {
            // The larger units reach the end of the ring of buckets, and beyond it.
            int unit = new int[] {1, 1, 512, 100_000}[round % 4];
            int dearest = round % 4 == 0 ? 1 : 3;
            List<List<Edge<Integer>>> edges = IntStream.range(0, SIZE)
                    .mapToObj(from -> random.ints(3, 0, SIZE)
                            .mapToObj(to -> new Edge<>(to, unit * (1 + random.nextInt(dearest))))
                            .toList())
                    .toList();
            check(edges, dearest == 1, random);
        }
    }

    private static void check(List<List<Edge<Integer>>> edges, boolean unweighted, Random random) {
        List<Route<Integer>> all = paths(edges, 0, 1);
        int[] costs = IntStream.range(0, SIZE)
                .map(to -> least(all.stream().filter(path -> path.end() == to).toList()))
                .toArray();
        int least = least(toGoal(all));
        Set<Route<Integer>> best = new HashSet<>(toGoal(all));
        best.removeIf(path -> path.cost() != least);
        // Never too high, but erratic, so that states are reopened.
        int[] estimate = IntStream.range(0, SIZE)
                .map(from -> random.nextInt(1 + Math.max(0, least(toGoal(paths(edges, from))))))
                .toArray();

        IntSearch.Starts ints = IntSearch.fromAll(SIZE, 0, 1, 0);
        IntSearch.Edges steps = (from, step) -> edges.get(from).forEach(edge -> step.to(edge.to(), (int) edge.cost()));
        IntSearch plainInts = unweighted
                ? ints.breadthFirst((from, next) -> edges.get(from).forEach(edge -> next.accept(edge.to())))
                : ints.dijkstra(steps);
        for (IntSearch search : List.of(plainInts, ints.aStar(steps, from -> estimate[from]))) {
            assertThat(search.costs()).isEqualTo(costs);
            assertThat(search.costTo(at -> at >= GOAL).orElse(-1)).isEqualTo(least);
            assertBest(search.routeTo(at -> at >= GOAL), search.pathsTo(at -> at >= GOAL), best);
        }
        Search.Starts<Integer> nodes = Search.fromAll(List.of(0, 1, 0));
        Search.Started<Integer> plain = unweighted
                ? nodes.breadthFirst(
                        from -> edges.get(from).stream().map(Edge::to).toList())
                : nodes.dijkstra(edges::get);
        for (Search.Started<Integer> search : List.of(plain, nodes.aStar(edges::get, from -> estimate[from]))) {
            assertThat(IntStream.range(0, SIZE)
                            .map(to -> search.costs().getOrDefault(to, -1L).intValue())
                            .toArray())
                    .isEqualTo(costs);
            assertThat(search.costTo(at -> at >= GOAL).orElse(-1)).isEqualTo(least);
            assertBest(search.routeTo(at -> at >= GOAL), search.pathsTo(at -> at >= GOAL), best);
        }
    }

    private static void assertBest(
            Optional<Route<Integer>> route, Optional<ShortestPaths<Integer>> paths, Set<Route<Integer>> best) {
        assertThat(List.of(route.isEmpty(), paths.isEmpty())).isEqualTo(List.of(best.isEmpty(), best.isEmpty()));
        paths.ifPresent(found -> {
            assertThat(route.orElseThrow()).isIn(best);
            assertThat(Set.copyOf(found.routes())).isEqualTo(best);
            assertThat(found.count()).isEqualTo(best.size());
            assertThat(found.nodes())
                    .isEqualTo(Set.copyOf(
                            best.stream().flatMap(path -> path.nodes().stream()).toList()));
        });
    }

    private static List<Route<Integer>> paths(List<List<Edge<Integer>>> edges, int... starts) {
        List<Route<Integer>> paths = new ArrayList<>();
        Arrays.stream(starts).forEach(start -> paths.add(new Route<>(List.of(start), 0)));
        for (int i = 0; i < paths.size(); i++) {
            Route<Integer> path = paths.get(i);
            for (Edge<Integer> edge : edges.get(path.end())) {
                if (!path.nodes().contains(edge.to())) {
                    List<Integer> longer = new ArrayList<>(path.nodes());
                    longer.add(edge.to());
                    paths.add(new Route<>(longer, path.cost() + edge.cost()));
                }
            }
        }
        return paths;
    }

    private static List<Route<Integer>> toGoal(List<Route<Integer>> paths) {
        return paths.stream().filter(path -> path.end() >= GOAL).toList();
    }

    private static int least(List<Route<Integer>> paths) {
        return (int) paths.stream().mapToLong(Route::cost).min().orElse(IntSearch.UNREACHED);
    }

    @Test
    void aFreeLoopHasNodesAndARouteButNoCount() {
        IntSearch search = IntSearch.from(3, 0).dijkstra((from, step) -> {
            step.to(0, 0);
            step.to(from + 1, from);
        });
        assertThat(search.routeTo(at -> at == 2)).contains(new Route<>(List.of(0, 1, 2), 1));
        ShortestPaths<Integer> paths = search.pathsTo(at -> at == 2).orElseThrow();
        assertThat(paths.nodes()).containsOnly(0, 1, 2);
        assertThatThrownBy(paths::count).hasMessageContaining("endless");
    }

    @Test
    void badStepsThrow() {
        IntSearch.Starts starts = IntSearch.from(3, 0);
        assertThatThrownBy(starts.dijkstra((from, step) -> step.to(1, -1))::costs)
                .hasMessageContaining("negative");
        assertThatThrownBy(starts.dijkstra((from, step) -> step.to(from + 1, Integer.MAX_VALUE))::costs)
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(starts.breadthFirst((from, next) -> next.accept(3))::costs)
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
