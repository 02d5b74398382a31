package aoc.kit.graph;

import aoc.kit.collect.DisjointSets;
import aoc.kit.collect.IntList;
import aoc.kit.collect.LongList;
import aoc.kit.collect.Numbering;
import aoc.kit.search.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A graph that is built edge by edge. For routes, hand {@link #neighbours} or {@link #edges} to a search.
 *
 * <pre>{@code
 * Graph<String> caves = Graph.undirected();
 * caves.connect("start", "hall");
 * caves.connect("hall", "end");
 * Search.from("start").breadthFirst(caves::neighbours).costTo("end"::equals)
 * }</pre>
 *
 * <p>Nodes are numbered from 0 in the order in which they are first named, and hot loops can work on the numbers
 * through {@link #adjacency}. An edge that is added twice is there twice. Asking about a node that is not in the graph
 * throws {@link IllegalArgumentException}.
 *
 * @param <N> a node, with equals and hashCode
 */
public final class Graph<N> {
    private final boolean directed;
    private final Numbering<N> nodes = new Numbering<>();
    private final List<IntList> targets = new ArrayList<>();
    private final List<LongList> weights = new ArrayList<>();

    private Graph(boolean directed) {
        this.directed = directed;
    }

    /** An empty graph whose edges lead one way. */
    public static <N> Graph<N> directed() {
        return new Graph<>(true);
    }

    /** An empty graph whose edges lead both ways. */
    public static <N> Graph<N> undirected() {
        return new Graph<>(false);
    }

    /** Adds a node if it is new, and gives its number. */
    public int add(N node) {
        int number = nodes.add(node);
        if (number == targets.size()) {
            targets.add(new IntList(4));
            weights.add(new LongList(4));
        }
        return number;
    }

    /** Adds an edge of weight 1, as {@link #connect(Object, Object, long)} does: a duplicate is kept. */
    public void connect(N from, N to) {
        connect(from, to, 1);
    }

    /**
     * Adds an edge, and its ends if they are new. A duplicate is kept: it shows again in {@link #neighbours}, and counts
     * again in {@link #pathCount} and {@link #minimumCut}. In an undirected graph, b to a is a duplicate of a to b.
     */
    public void connect(N from, N to, long weight) {
        int source = add(from);
        int target = add(to);
        targets.get(source).add(target);
        weights.get(source).add(weight);
        if (!directed && source != target) {
            targets.get(target).add(source);
            weights.get(target).add(weight);
        }
    }

    /** How many nodes there are. */
    public int size() {
        return nodes.size();
    }

    public boolean contains(N node) {
        return nodes.contains(node);
    }

    /** A read-only view of the nodes, each at its number. */
    public List<N> nodes() {
        return nodes.items();
    }

    public int numberOf(N node) {
        return nodes.numberOf(node);
    }

    /** Where a node's edges lead, in the order in which they were added. */
    public List<N> neighbours(N node) {
        return named(targets.get(numberOf(node)).toArray());
    }

    /** A node's edges, with their weights as costs, which must not be negative. */
    public List<Edge<N>> edges(N node) {
        int from = numberOf(node);
        return IntStream.range(0, targets.get(from).size())
                .mapToObj(i -> new Edge<>(
                        nodes.get(targets.get(from).get(i)), weights.get(from).get(i)))
                .toList();
    }

    /** The weight of the first edge from one node to another, if there is one. */
    public OptionalLong weight(N from, N to) {
        int source = numberOf(from);
        int target = numberOf(to);
        for (int i = 0; i < targets.get(source).size(); i++) {
            if (targets.get(source).get(i) == target) {
                return OptionalLong.of(weights.get(source).get(i));
            }
        }
        return OptionalLong.empty();
    }

    /** For each node's number, the numbers of its neighbours. Each call makes a new copy. */
    public int[][] adjacency() {
        return targets.stream().map(IntList::toArray).toArray(int[][]::new);
    }

    /** The weight of each edge of {@link #adjacency}, at the same place. */
    public long[][] weights() {
        return weights.stream().map(LongList::toArray).toArray(long[][]::new);
    }

    /** A copy with every edge turned round. The nodes keep their numbers. */
    public Graph<N> reversed() {
        Graph<N> reversed = new Graph<>(directed);
        nodes().forEach(reversed::add);
        for (int from = 0; from < size(); from++) {
            for (int i = 0; i < targets.get(from).size(); i++) {
                int to = targets.get(from).get(i);
                reversed.targets.get(to).add(from);
                reversed.weights.get(to).add(weights.get(from).get(i));
            }
        }
        return reversed;
    }

    /** The groups of nodes that edges hold together, whichever way they lead. Both are in the order of the numbers. */
    public List<List<N>> components() {
        DisjointSets sets = new DisjointSets(size());
        for (int from = 0; from < size(); from++) {
            for (int to : targets.get(from).toArray()) {
                sets.join(from, to);
            }
        }
        Map<Integer, List<N>> byRoot = new LinkedHashMap<>();
        for (int node = 0; node < size(); node++) {
            byRoot.computeIfAbsent(sets.root(node), root -> new ArrayList<>()).add(nodes.get(node));
        }
        return byRoot.values().stream().map(List::copyOf).toList();
    }

    /** The nodes of a directed graph in an order in which every edge leads forward, or empty if there is a loop. */
    public Optional<List<N>> topologicalOrder() {
        require(directed, "a topological order needs a directed graph");
        int[] order = Acyclic.order(adjacency());
        return order.length == size() ? Optional.of(named(order)) : Optional.empty();
    }

    /**
     * How many paths lead from one node of a directed graph to another, or empty if a loop on the way makes them
     * endless. A path ends when it first gets there. O(nodes + edges).
     */
    public OptionalLong pathCount(N from, N to) {
        require(directed, "counting paths needs a directed graph");
        return Acyclic.pathCount(targets, numberOf(from), numberOf(to));
    }

    /** Every set of so many nodes of an undirected graph that are all neighbours of each other. */
    public List<List<N>> cliques(int size) {
        require(!directed, "cliques need an undirected graph");
        if (size < 0) {
            throw new IllegalArgumentException("a clique cannot have " + size + " nodes");
        }
        return new Cliques(adjacency()).ofSize(size).stream().map(this::named).toList();
    }

    /** A clique that no other is larger than. Quick on sparse graphs, exponential at worst. */
    public List<N> largestClique() {
        require(!directed, "cliques need an undirected graph");
        return named(new Cliques(adjacency()).largest());
    }

    /** A lightest cut of an undirected graph without negative weights, or empty with fewer than two nodes. */
    public Optional<Cut<N>> minimumCut() {
        require(!directed, "a minimum cut needs an undirected graph");
        if (size() < 2) {
            return Optional.empty();
        }
        MinimumCut cut = new MinimumCut(adjacency(), weights());
        return Optional.of(new Cut<>(cut.weight(), named(cut.side(false)), named(cut.side(true))));
    }

    private List<N> named(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(nodes::get).toList();
    }

    private static void require(boolean holds, String need) {
        if (!holds) {
            throw new IllegalStateException(need);
        }
    }

    /** Each node with its neighbours. */
    @Override
    public String toString() {
        return nodes().stream()
                .map(node -> node + " -> " + neighbours(node))
                .toList()
                .toString();
    }
}
