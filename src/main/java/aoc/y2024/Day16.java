package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.search.IntSearch;
import aoc.kit.search.ShortestPaths;
import java.util.BitSet;

/**
 * Finds the lowest score through a maze where a step costs 1 and a turn 1000, and the tiles on any path that gets it.
 *
 * <p>A state is a tile and a facing, and Dijkstra's search finds all cheapest paths between states. A turn is of use
 * only before a step, and steps go on until there is a way to the side, so all these are one move. O(tiles log tiles).
 */
@Title("Reindeer Maze")
public final class Day16 implements Solution<Grid> {
    private static final int FACINGS = 4;

    /** The score of 0, 1, 2 or 3 quarters to the right, the last being one to the left. */
    private static final int[] TURN_SCORES = {0, 1000, 2000, 1000};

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
        ShortestPaths<Integer> best =
                race(maze).pathsTo(state -> maze.get(state / FACINGS) == 'E').orElseThrow(Day16::noPath);
        int[] offsets = maze.offsets();
        BitSet tiles = new BitSet();
        for (int state : best.nodes()) {
            int tile = state / FACINGS;
            int facing = state % FACINGS;
            tiles.set(tile);
            if (maze.get(tile) != 'S') {
                do {
                    tile -= offsets[facing];
                    tiles.set(tile);
                } while (isCorridor(maze, tile, offsets[(facing + 1) % FACINGS]));
            }
        }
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
                if (quarters != 2 || state == start) {
                    int steps = 1;
                    for (; isCorridor(maze, ahead, offsets[(facing + 1) % FACINGS]); steps++) {
                        ahead += offsets[facing];
                    }
                    if (maze.get(ahead) != '#') {
                        step.to(ahead * FACINGS + facing, TURN_SCORES[quarters] + steps);
                    }
                }
            }
        });
    }

    /** Whether a tile is plain floor, with a wall to either side. */
    private static boolean isCorridor(Grid maze, int tile, int sideways) {
        return maze.get(tile) == '.' && maze.get(tile + sideways) == '#' && maze.get(tile - sideways) == '#';
    }

    private static InputException noPath() {
        return InputException.noAnswer("no path leads from S to E");
    }
}
