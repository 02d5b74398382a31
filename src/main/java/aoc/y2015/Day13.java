package aoc.y2015;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.graph.Graph;
import java.util.List;
import java.util.OptionalLong;

/**
 * Seats guests round a table so that they are happiest with their neighbours, and again with an indifferent host.
 *
 * <p>A pair of neighbours scores what each feels about the other, and {@code Tours} finds the best circle in O(2^n n^2)
 * for n guests. The host scores nothing on either side, and so opens the circle into a path.
 *
 * <p>Every guest's feeling about every other must be given.
 */
@Title("Knights of the Dinner Table")
public final class Day13 implements Solution<Graph<String>> {
    @Override
    public Graph<String> parse(Input input) {
        Graph<String> feelings = Graph.directed();
        input.forEachLine(line -> {
            String guest = line.nextLetters();
            int sign = line.expect(" would ").nextChoice("gain", "lose") == 0 ? 1 : -1;
            int units = line.expect(' ').nextInt(0, Integer.MAX_VALUE);
            int place = line.expect(" happiness units by sitting next to ").position();
            String neighbour = line.nextLetters();
            line.expect('.');
            if (feelings.add(guest) == feelings.add(neighbour)
                    || feelings.weight(guest, neighbour).isPresent()) {
                throw input.errorAt(place, "expected a new neighbour for " + guest + ", found " + neighbour);
            }
            feelings.connect(guest, neighbour, sign * units);
        });
        return feelings;
    }

    @Override
    public Long part1(Graph<String> feelings) {
        return Tours.bestCircle(feelings.size(), happiness(feelings)).orElseThrow();
    }

    @Override
    public Long part2(Graph<String> feelings) {
        return Tours.bestPath(feelings.size(), happiness(feelings)).orElseThrow();
    }

    private static Tours.Scores happiness(Graph<String> feelings) {
        List<String> guests = feelings.nodes();
        return (left, right) -> OptionalLong.of(feeling(feelings, guests.get(left), guests.get(right))
                + feeling(feelings, guests.get(right), guests.get(left)));
    }

    private static long feeling(Graph<String> feelings, String guest, String neighbour) {
        return feelings.weight(guest, neighbour)
                .orElseThrow(() -> InputException.noAnswer("no line says how " + guest + " feels about " + neighbour));
    }
}
