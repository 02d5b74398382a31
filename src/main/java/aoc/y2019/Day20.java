package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.Counter;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.Edge;
import aoc.kit.search.GridDistances;
import aoc.kit.search.GridSearch;
import aoc.kit.search.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * Finds the fewest steps through a ring-shaped maze with portals: as it is, and when each inner portal leads a level
 * down into a copy of the maze and each outer one a level up.
 *
 * <p>A search from each gate, which is a labelled tile, gives the walks between gates. Dijkstra's search then visits
 * only gates and levels. It ends even if there is no way out, since with p portals no shortest path goes deeper than
 * p * p: on the way to its deepest point and back, it enters and leaves each level by some pair of portals, and if two
 * levels had the same pair, all between them could be cut out.
 */
@Title("Donut Maze")
public final class Day20 implements Solution<Day20.Maze> {
    private static final int MOST_GATES = 128;

    /** A labelled tile, on the outer edge or the inner one. */
    public record Gate(String label, Point tile, boolean isOuter) {}

    /** The gates are in order of label: AA is first, ZZ is last, and twins are side by side. */
    public record Maze(Grid tiles, List<Gate> gates) {}

    private record Place(int gate, int level) {}

    @Override
    public Maze parse(Input saved) {
        Input input = withIndent(saved);
        Grid tiles = Grid.parse(input);
        Grid unread = tiles.copy();
        List<Gate> gates = new ArrayList<>();
        for (int i = 0; i < tiles.size(); i++) {
            if (Character.isUpperCase(tiles.get(i))) {
                for (Direction outward : Direction.ALL) {
                    Point near = tiles.point(i);
                    Point far = near.move(outward);
                    Point tile = near.move(outward.opposite());
                    if (tiles.getOrDefault(tile, ' ') == '.' && Character.isUpperCase(tiles.getOrDefault(far, ' '))) {
                        gates.add(gate(tiles, tile, outward));
                        unread.set(near, ' ');
                        unread.set(far, ' ');
                    }
                }
            }
        }
        for (int i = 0; i < unread.size(); i++) {
            char symbol = unread.get(i);
            if (symbol != '#' && symbol != '.' && symbol != ' ') {
                Point at = unread.point(i);
                throw input.errorAt(at.y(), at.x(), "expected '#', '.', a space, or two capitals in line with a '.'");
            }
        }
        gates.sort(Comparator.comparing(Gate::label));
        checkLabels(gates);
        return new Maze(tiles, gates);
    }

    /** A file that was saved trimmed has lost its first line's indent. The labels' second letters show how much. */
    private static Input withIndent(Input input) {
        List<String> lines = input.lines();
        if (lines.size() < 2 || !lines.get(0).matches("[A-Z][A-Z ]*")) {
            return input;
        }
        int indent = lines.get(1).length() - lines.get(1).stripLeading().length();
        return Input.of(" ".repeat(indent) + input.text());
    }

    /** Looking out from an inner gate, one sees more of the maze across the hole. */
    private static Gate gate(Grid tiles, Point tile, Direction outward) {
        char near = tiles.get(tile.move(outward));
        char far = tiles.get(tile.move(outward, 2));
        boolean isOuter = true;
        for (Point at = tile.move(outward); tiles.contains(at); at = at.move(outward)) {
            isOuter &= tiles.get(at) != '#' && tiles.get(at) != '.';
        }
        boolean readsOutward = outward == Direction.RIGHT || outward == Direction.DOWN;
        return new Gate(readsOutward ? "" + near + far : "" + far + near, tile, isOuter);
    }

    private static void checkLabels(List<Gate> gates) {
        if (gates.size() > MOST_GATES) {
            throw InputException.tooLarge("the maze may have " + MOST_GATES + " labels");
        }
        Counter<String> uses = new Counter<>();
        gates.forEach(gate -> uses.add(gate.label));
        if (uses.get("AA") != 1 || uses.get("ZZ") != 1) {
            throw new InputException("the maze must have one AA and one ZZ");
        }
        for (int i = 1; i < gates.size() - 1; i += 2) {
            Gate gate = gates.get(i);
            if (uses.get(gate.label) != 2 || gate.isOuter == gates.get(i + 1).isOuter) {
                throw new InputException(gate.label + " must be once on the outer edge and once on the inner edge");
            }
        }
    }

    @Override
    public Long part1(Maze maze) {
        return fewestSteps(maze, 0);
    }

    @Override
    public Long part2(Maze maze) {
        return fewestSteps(maze, 1);
    }

    private static long fewestSteps(Maze maze, int levelsPerJump) {
        List<List<Edge<Integer>>> walks =
                maze.gates.stream().map(gate -> walksFrom(gate, maze)).toList();
        int exit = maze.gates.size() - 1;
        int portals = exit / 2;
        return Search.from(new Place(0, 0))
                .dijkstra(place -> {
                    List<Edge<Place>> moves = new ArrayList<>();
                    for (Edge<Integer> walk : walks.get(place.gate)) {
                        int gate = walk.to();
                        int level = place.level + (maze.gates.get(gate).isOuter ? -levelsPerJump : levelsPerJump);
                        if (gate == exit) {
                            moves.add(new Edge<>(new Place(exit, place.level), walk.cost()));
                        } else if (level >= 0 && level <= portals * portals) {
                            int twin = gate % 2 == 1 ? gate + 1 : gate - 1;
                            moves.add(new Edge<>(new Place(twin, level), walk.cost() + 1));
                        }
                    }
                    return moves;
                })
                .costTo(new Place(exit, 0)::equals)
                .orElseThrow(() -> InputException.noAnswer("no path leads from AA to ZZ"));
    }

    /** The steps to each other gate in reach, but for AA, which leads nowhere. */
    private static List<Edge<Integer>> walksFrom(Gate start, Maze maze) {
        GridDistances steps = GridSearch.from(maze.tiles, start.tile)
                .stepping((from, to) -> to == '.')
                .distances();
        List<Edge<Integer>> walks = new ArrayList<>();
        for (int i = 1; i < maze.gates.size(); i++) {
            Gate gate = maze.gates.get(i);
            OptionalInt distance = steps.to(gate.tile);
            if (distance.isPresent() && !gate.equals(start)) {
                walks.add(new Edge<>(i, distance.getAsInt()));
            }
        }
        return walks;
    }
}
