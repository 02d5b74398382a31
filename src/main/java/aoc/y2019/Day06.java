package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.graph.Graph;
import aoc.kit.search.IntSearch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the direct and indirect orbits in a map, and the transfers that take you to what Santa orbits.
 *
 * <p>The map is a tree with COM at its root, which is checked. An object has as many orbits as it is steps from COM,
 * and a transfer is a step along an edge, so each part is one breadth-first search. O(objects).
 *
 * <pre>
 *   COM - A - B - YOU      0 - 1 - 2 - 3      11 orbits
 *          \                    \             1 transfer, from B to A
 *           SAN - C              2 - 3
 * </pre>
 */
@Title("Universal Orbit Map")
public final class Day06 implements Solution<Day06.Orbits> {
    private static final String ROOT = "COM";

    /** What each object orbits, and the same links as a graph that can be walked both ways. */
    public record Orbits(Map<String, String> centres, Graph<String> links) {
        int[] stepsFrom(String start) {
            int[][] neighbours = links.adjacency();
            return IntSearch.from(links.size(), links.numberOf(start))
                    .breadthFirst((object, next) -> {
                        for (int neighbour : neighbours[object]) {
                            next.accept(neighbour);
                        }
                    })
                    .costs();
        }

        String centreOf(String object) {
            if (!centres.containsKey(object)) {
                throw InputException.noAnswer("the map does not say what " + object + " orbits");
            }
            return centres.get(object);
        }
    }

    @Override
    public Orbits parse(Input input) {
        Orbits orbits = new Orbits(new HashMap<>(), Graph.undirected());
        orbits.links.add(ROOT);
        input.forEachLine(line -> {
            String centre = line.nextWord();
            int place = line.expect(')').position();
            String object = line.nextWord();
            if (object.equals(ROOT)) {
                throw input.errorAt(place, ROOT + " must orbit nothing");
            }
            if (orbits.centres.put(object, centre) != null) {
                throw input.errorAt(place, object + " already has an orbit");
            }
            orbits.links.connect(centre, object);
        });
        return orbits;
    }

    @Override
    public Long part1(Orbits orbits) {
        return Arrays.stream(stepsToAll(orbits, ROOT)).asLongStream().sum();
    }

    @Override
    public Integer part2(Orbits orbits) {
        return stepsToAll(orbits, orbits.centreOf("YOU"))[orbits.links.numberOf(orbits.centreOf("SAN"))];
    }

    /** With one orbit for each object but COM, the map is a tree exactly if it is all in one piece. */
    private static int[] stepsToAll(Orbits orbits, String start) {
        int[] steps = orbits.stepsFrom(start);
        for (int object = 0; object < steps.length; object++) {
            if (steps[object] == IntSearch.UNREACHED) {
                throw new InputException(
                        "no chain of orbits links " + orbits.links.nodes().get(object) + " to " + start);
            }
        }
        return steps;
    }
}
