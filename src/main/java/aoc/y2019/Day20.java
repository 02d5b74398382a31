package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.collect.Counter;
import aoc.kit.collect.IntList;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.IntSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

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

    /** Few enough that a walk over every tile of every level fits in an int. */
    private static final int MOST_TILES = 500_000;

    /** A labelled tile, on the outer edge or the inner one. */
    public record Gate(String label, Point tile, boolean isOuter) {}

    /** The gates are in order of label: AA is first, ZZ is last, and twins are side by side. */
    public record Maze(List<Gate> gates, List<List<Walk>> walks) {}

    /** A way to a gate through no portal. */
    public record Walk(int gate, int steps) {}

    @Override
    public Maze parse(Input saved) {
        Input input = withIndent(saved);
        Grid tiles = Grid.parse(input);
        if (tiles.size() > MOST_TILES) {
            throw InputException.tooLarge("the maze may have " + MOST_TILES + " tiles");
        }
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
        return new Maze(gates, walks(tiles, gates));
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
    public Integer part1(Maze maze) {
        return fewestSteps(maze, 0);
    }

    @Override
    public Integer part2(Maze maze) {
        return fewestSteps(maze, 1);
    }

    private static int fewestSteps(Maze maze, int levelsPerJump) {
        int gates = maze.gates.size();
        int exit = gates - 1;
        int portals = exit / 2;
        int levels = levelsPerJump * portals * portals + 1;
        // A state is level * gates + gate.
        return IntSearch.from(levels * gates, 0)
                .dijkstra((state, step) -> {
                    for (Walk walk : maze.walks.get(state % gates)) {
                        int level =
                                state / gates + (maze.gates.get(walk.gate).isOuter ? -levelsPerJump : levelsPerJump);
                        if (walk.gate == exit && state < gates) {
                            step.to(exit, walk.steps);
                        } else if (walk.gate != exit && level >= 0 && level < levels) {
                            int twin = walk.gate % 2 == 1 ? walk.gate + 1 : walk.gate - 1;
                            step.to(level * gates + twin, walk.steps + 1);
                        }
                    }
                })
                .costTo(state -> state == exit)
                .orElseThrow(() -> InputException.noAnswer("no path leads from AA to ZZ"));
    }

    /** From each gate, the steps to each other gate in reach, but for AA, which leads nowhere. */
    private static List<List<Walk>> walks(Grid map, List<Gate> gates) {
        Grid tiles = map.framed(' ');
        int[] cells = gates.stream()
                .mapToInt(gate -> tiles.index(gate.tile.x() + 1, gate.tile.y() + 1))
                .toArray();
        // A search reaches few tiles, so all share one array, and each clears what it wrote.
        int[] lengths = new int[tiles.size()];
        List<List<Walk>> walks = new ArrayList<>();
        for (int from = 0; from < cells.length; from++) {
            IntList reached = flood(tiles, cells[from], lengths);
            walks.add(new ArrayList<>());
            for (int to = 1; to < cells.length; to++) {
                if (to != from && lengths[cells[to]] > 0) {
                    walks.get(from).add(new Walk(to, lengths[cells[to]] - 1));
                }
            }
            while (!reached.isEmpty()) {
                lengths[reached.removeLast()] = 0;
            }
        }
        return walks;
    }

    /** Gives the tiles in reach, and writes for each how many tiles its shortest path has. */
    private static IntList flood(Grid tiles, int start, int[] lengths) {
        int[] offsets = tiles.offsets();
        IntList reached = IntList.of(start);
        lengths[start] = 1;
        for (int i = 0; i < reached.size(); i++) {
            int cell = reached.get(i);
            for (int offset : offsets) {
                if (tiles.get(cell + offset) == '.' && lengths[cell + offset] == 0) {
                    lengths[cell + offset] = lengths[cell] + 1;
                    reached.add(cell + offset);
                }
            }
        }
        return reached;
    }
}
