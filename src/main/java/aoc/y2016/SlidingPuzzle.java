package aoc.y2016;

import aoc.api.InputException;
import aoc.kit.collect.IntDeque;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.search.IntSearch;

/**
 * Brings the top right tile, the goal, to the top left of a map with one hole and walls of any shape.
 *
 * <p>The goal advances when the hole walks round to the cell ahead of it and swaps with it. So A* runs over the goal's
 * cell and its last direction, which tells where the hole is, and a short breadth-first walk of the hole prices each
 * advance. O(cells) in the open, and O(cells^2) at worst.
 */
final class SlidingPuzzle {
    static final char TILE = '.';
    static final char HOLE = '_';
    static final char WALL = '#';

    /** A state is {@code HEADINGS * goal + heading}. A heading is the index of the last advance's offset, or this. */
    private static final int NOT_MOVED = 4;

    private static final int HEADINGS = 5;

    /** An advance leaves the hole behind the goal, so the next takes two moves to get beside it, and the swap. */
    private static final int CHEAPEST_ADVANCE = 3;

    private static final int NO_WAY = -1;

    private final Grid map;
    private final int[] offsets;
    private final IntDeque frontier = new IntDeque();

    /** The number of the last walk to reach each cell, so that a short walk need not clear the whole map. */
    private final int[] reachedBy;

    private int walk;

    SlidingPuzzle(Grid tiles) {
        map = tiles.framed(WALL);
        offsets = map.offsets();
        reachedBy = new int[map.size()];
    }

    int fewestMoves() {
        int start = HEADINGS * map.index(map.width() - 2, 1) + NOT_MOVED;
        int home = map.index(1, 1);
        return IntSearch.from(HEADINGS * map.size(), start)
                .aStar(this::advances, this::estimate)
                .costTo(state -> state / HEADINGS == home)
                .orElseThrow(() -> InputException.noAnswer("the goal data cannot reach the top left node"));
    }

    private int estimate(int state) {
        Point goal = map.point(state / HEADINGS);
        return state % HEADINGS == NOT_MOVED ? 0 : CHEAPEST_ADVANCE * (goal.x() - 1 + goal.y() - 1);
    }

    private void advances(int state, IntSearch.Step step) {
        int goal = state / HEADINGS;
        int last = state % HEADINGS;
        int hole = last == NOT_MOVED ? map.indexOf(HOLE) : goal - offsets[last];
        for (int heading = 0; heading < offsets.length; heading++) {
            int ahead = goal + offsets[heading];
            boolean undoesLast = last != NOT_MOVED && ahead == hole;
            int moves = undoesLast || map.get(ahead) == WALL ? NO_WAY : walkHole(hole, ahead, goal);
            if (moves != NO_WAY) {
                step.to(HEADINGS * ahead + heading, moves + 1);
            }
        }
    }

    /** The fewest moves that take the hole to a cell and leave the goal where it is. */
    private int walkHole(int from, int to, int goal) {
        walk++;
        reachedBy[goal] = walk;
        reachedBy[from] = walk;
        frontier.clear();
        frontier.addLast(from);
        for (int moves = 0; !frontier.isEmpty(); moves++) {
            if (reachedBy[to] == walk) {
                return moves;
            }
            for (int left = frontier.size(); left > 0; left--) {
                int cell = frontier.removeFirst();
                for (int offset : offsets) {
                    int next = cell + offset;
                    if (reachedBy[next] != walk && map.get(next) != WALL) {
                        reachedBy[next] = walk;
                        frontier.addLast(next);
                    }
                }
            }
        }
        return NO_WAY;
    }
}
