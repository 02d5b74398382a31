package aoc.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.kit.graph.Cut;
import aoc.kit.graph.Graph;
import aoc.kit.search.Edge;
import aoc.kit.search.Flood;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphTest {
    private final Random random = new Random(1);

    /** With loops, repeated edges and weights of 0. */
    private Graph<Integer> filled(Graph<Integer> graph, int edgesPerNode) {
        int size = 2 + random.nextInt(5);
        IntStream.range(0, size).forEach(graph::add);
        for (int left = random.nextInt(edgesPerNode * size); left > 0; left--) {
            graph.connect(random.nextInt(size), random.nextInt(size), random.nextInt(5));
        }
        return graph;
    }

    private static List<List<Integer>> subsets(Graph<Integer> graph) {
        return IntStream.range(0, 1 << graph.size())
                .mapToObj(bits -> graph.nodes().stream()
                        .filter(node -> (bits >> node & 1) == 1)
                        .toList())
                .toList();
    }

    private static long weightAround(Graph<Integer> graph, List<Integer> side) {
        return side.stream()
                .flatMap(node -> graph.edges(node).stream())
                .filter(edge -> !side.contains(edge.to()))
                .mapToLong(Edge::cost)
                .sum();
    }

    @Test
    void theMinimumCutIsTheLightestOfAll() {
        for (int round = 0; round < 80; round++) {
            Graph<Integer> graph = filled(Graph.undirected(), 5);
            long lightest = subsets(graph).stream()
                    .filter(side -> side.contains(0) && side.size() < graph.size())
                    .mapToLong(side -> weightAround(graph, side))
                    .min()
                    .orElseThrow();
            Cut<Integer> cut = graph.minimumCut().orElseThrow();
            assertThat(List.of(cut.weight(), weightAround(graph, cut.side()), weightAround(graph, cut.otherSide())))
                    .containsOnly(lightest);
            assertThat(cut.side())
                    .contains(0)
                    .hasSize(graph.size() - cut.otherSide().size())
                    .doesNotContainAnyElementsOf(cut.otherSide());
        }
    }

    @Test
    void cliquesAndComponentsAreAsDefined() {
        for (int round = 0; round < 50; round++) {
            Graph<Integer> graph = filled(Graph.undirected(), 4);
            List<List<Integer>> cliques = subsets(graph).stream()
                    .filter(set -> set.stream()
                            .allMatch(a -> set.stream()
                                    .allMatch(b ->
                                            a.equals(b) || graph.weight(a, b).isPresent())))
                    .toList();
            int size = random.nextInt(5);
            assertThat(graph.cliques(size))
                    .containsExactlyInAnyOrderElementsOf(
                            cliques.stream().filter(set -> set.size() == size).toList());
            assertThat(graph.largestClique())
                    .isIn(cliques)
                    .hasSize(cliques.stream().mapToInt(List::size).max().orElseThrow());
            assertThat(graph.components())
                    .isEqualTo(graph.nodes().stream()
                            .map(node -> Flood.from(node, graph::neighbours)
                                    .nodes()
                                    .sorted()
                                    .toList())
                            .distinct()
                            .toList());
        }
    }

    @Test
    void ordersAndPathCountsAgreeWithWalking() {
        for (int round = 0; round < 150; round++) {
            Graph<Integer> graph = filled(Graph.directed(), 2);
            boolean loops = graph.nodes().stream()
                    .anyMatch(node -> Flood.fromAll(graph.neighbours(node), graph::neighbours)
                            .nodes()
                            .anyMatch(node::equals));
            assertThat(graph.topologicalOrder().isEmpty()).isEqualTo(loops);
            graph.topologicalOrder().ifPresent(order -> {
                assertThat(Set.copyOf(order)).hasSize(graph.size());
                assertThat(order)
                        .allMatch(from -> graph.neighbours(from).stream()
                                .allMatch(to -> order.indexOf(from) < order.indexOf(to)));
            });
            long paths = walksToOne(graph, 0, graph.size());
            boolean endless = walksToOne(graph, 0, 2 * graph.size()) > paths;
            assertThat(graph.pathCount(0, 1).orElse(-1)).isEqualTo(endless ? -1 : paths);
        }
    }

    private static long walksToOne(Graph<Integer> graph, int from, int steps) {
        if (from == 1 || steps == 0) {
            return from == 1 ? 1 : 0;
        }
        return graph.neighbours(from).stream()
                .mapToLong(to -> walksToOne(graph, to, steps - 1))
                .sum();
    }

    @Test
    void aQuestionThatDoesNotFitTheGraphThrows() {
        assertThatThrownBy(() -> Graph.directed().neighbours("a")).hasMessage("a was never added");
        assertThatThrownBy(Graph.directed()::minimumCut).hasMessageContaining("undirected");
        assertThatThrownBy(Graph.undirected()::topologicalOrder).hasMessageContaining("a directed graph");
    }
}
