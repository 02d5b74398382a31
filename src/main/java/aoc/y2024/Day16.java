package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.search.IntSearch;
import java.util.BitSet;

/**
 * Finds the lowest score through a maze where a step costs 1 and a turn 1000, and the tiles on any path that gets it.
 *
 * <p>A state is a tile and a facing, and Dijkstra's search finds all cheapest paths between states. A turn is of use
 * only before a step, so the two are one move, and no state faces out of a wall. O(tiles log tiles).
 */
@Title("Reindeer Maze")
public final class Day16 implements Solution<Grid> {
    private static final int FACINGS = 4;

    /** The score of a step after 0, 1, 2 or 3 quarters to the right, the last being one to the left. */
    private static final int[] SCORES = {1, 1001, 2001, 1001};

    /** Few enough that a score fits in an int. */
    private static final int MOST_TILES = 1_000_000;

    @Override
    public Grid parse(Input input) {
        Grid maze = Grid.parse(input, "#.SE", "SE");
        if (maze.size() > MOST_TILES) {
            throw InputException.tooLarge("the maze may have " + MOST_TILES + " tiles");
        }
        return maze.framed('#');
    }

    @Override
    public Integer part1(Grid maze) {
        return race(maze).costTo(state -> maze.get(state / FACINGS) == 'E').orElseThrow(Day16::noPath);
    }

    @Override
    public Integer part2(Grid maze) {
        BitSet tiles = new BitSet();
        race(maze)
                .pathsTo(state -> maze.get(state / FACINGS) == 'E')
                .orElseThrow(Day16::noPath)
                .nodes()
                .forEach(state -> tiles.set(state / FACINGS));
        return tiles.cardinality();
    }

    private static IntSearch race(Grid maze) {
        int[] offsets = maze.offsets();
        int start = maze.indexOf('S') * FACINGS + Direction.RIGHT.ordinal();
        return IntSearch.from(maze.size() * FACINGS, start).dijkstra((state, step) -> {
            for (int quarters = 0; quarters < FACINGS; quarters++) {
                int facing = (state + quarters) % FACINGS;
                int ahead = state / FACINGS + offsets[facing];
                // Only at the start can it pay to turn right round.
                if (maze.get(ahead) != '#' && (quarters != 2 || state == start)) {
                    step.to(ahead * FACINGS + facing, SCORES[quarters]);
                }
            }
        });
    }

    private static InputException noPath() {
        return InputException.noAnswer("no path leads from S to E");
    }
}
