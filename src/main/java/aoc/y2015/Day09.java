package aoc.y2015;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.graph.Graph;
import java.util.List;
import java.util.OptionalLong;

/**
 * Finds the shortest and the longest route that visits every place once.
 *
 * <p>{@code Tours} finds the path with the highest score, in O(2^n n^2) for n places. The shortest route is the
 * highest when every distance counts against it. Two places with no distance given have no road between them.
 */
@Title("All in a Single Night")
public final class Day09 implements Solution<Graph<String>> {
    @Override
    public Graph<String> parse(Input input) {
        Graph<String> roads = Graph.undirected();
        input.forEachLine(line -> {
            int start = line.position();
            String from = line.nextLetters();
            String to = line.expect(" to ").nextLetters();
            int distance = line.expect(" = ").nextInt(0, Integer.MAX_VALUE);
            roads.add(from);
            roads.add(to);
            if (roads.weight(from, to).orElse(distance) != distance) {
                throw input.errorAt(start, "a different distance from " + from + " to " + to + " was given before");
            }
            roads.connect(from, to, distance);
        });
        return roads;
    }

    @Override
    public Long part1(Graph<String> roads) {
        return -bestRoute(roads, -1);
    }

    @Override
    public Long part2(Graph<String> roads) {
        return bestRoute(roads, 1);
    }

    private static long bestRoute(Graph<String> roads, int sign) {
        List<String> places = roads.nodes();
        Tours.Scores scores = (from, to) -> {
            OptionalLong distance = roads.weight(places.get(from), places.get(to));
            return distance.isPresent() ? OptionalLong.of(sign * distance.getAsLong()) : distance;
        };
        return Tours.bestPath(places.size(), scores)
                .orElseThrow(() -> InputException.noAnswer("no route visits every place once"));
    }
}
