package aoc.kit.search;

import aoc.kit.collect.IntDeque;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * A breadth-first search over the cells of a grid, from one start or many. It makes no object for a cell, so it is the
 * fast choice where the rules depend only on what the cells hold. For other rules, use {@link Search} or {@link Flood}.
 *
 * <pre>{@code
 * OptionalInt steps = GridSearch.from(maze, start).walls("#").distanceTo(end);
 * }</pre>
 *
 * <p>A search is immutable: a method that adds a rule gives a new search. Each question searches the grid as it is
 * then, in O(cells), and stops once it has its answer. A start is at distance 0, whatever its cell holds. A start or a
 * goal outside the grid throws {@link IndexOutOfBoundsException}.
 */
public final class GridSearch {
    /** The four straight steps, clockwise from up, and then the four diagonal ones. */
    private static final int[] DX = {0, 1, 0, -1, 1, 1, -1, -1};

    private static final int[] DY = {-1, 0, 1, 0, -1, 1, 1, -1};
    private static final int STRAIGHT = 4;
    private static final byte START = -1;
    private static final StepRule ANY_STEP = (from, to) -> true;

    private final Grid grid;
    private final int[] starts;
    private final StepRule rule;
    private final int directions;

    /** Decides a step between two cells by what they hold. */
    @FunctionalInterface
    public interface StepRule {
        boolean allows(char from, char to);
    }

    private GridSearch(Grid grid, int[] starts, StepRule rule, int directions) {
        this.grid = grid;
        this.starts = starts;
        this.rule = rule;
        this.directions = directions;
    }

    /** A search that may step up, down, left and right onto any cell. */
    public static GridSearch from(Grid grid, Point start) {
        return fromAll(grid, List.of(start));
    }

    /** As {@link #from}, with each distance counted from the nearest start. With no starts, nothing is reached. */
    public static GridSearch fromAll(Grid grid, Collection<Point> starts) {
        int[] cells = new int[starts.size()];
        int count = 0;
        for (Point start : starts) {
            cells[count++] = grid.index(start.x(), start.y());
        }
        return new GridSearch(grid, cells, ANY_STEP, STRAIGHT);
    }

    /** Never steps onto a cell that holds one of these characters. Earlier rules still hold. */
    public GridSearch walls(String characters) {
        boolean[] isWall = among(characters);
        return stepping((from, to) -> !isWall[to]);
    }

    /** Takes only the steps that this rule allows. Earlier rules still hold. */
    public GridSearch stepping(StepRule allowed) {
        StepRule both = rule == ANY_STEP ? allowed : (from, to) -> rule.allows(from, to) && allowed.allows(from, to);
        return new GridSearch(grid, starts, both, directions);
    }

    /** Also takes diagonal steps, which count 1 and may pass between two walls. */
    public GridSearch withDiagonals() {
        return new GridSearch(grid, starts, rule, DX.length);
    }

    /** The fewest steps to a cell, or empty if it is out of reach. */
    public OptionalInt distanceTo(Point goal) {
        int index = grid.index(goal.x(), goal.y());
        return new Walk(null).until(cell -> cell == index);
    }

    /** The fewest steps to any cell that holds one of these characters, or empty if none is in reach. */
    public OptionalInt distanceToAny(String characters) {
        boolean[] isGoal = among(characters);
        return new Walk(null).until(cell -> isGoal[grid.get(cell)]);
    }

    /** A shortest route from a start to a cell, both included, or empty if it is out of reach. */
    public Optional<Route<Point>> routeTo(Point goal) {
        int index = grid.index(goal.x(), goal.y());
        Walk walk = new Walk(null);
        return walk.until(cell -> cell == index).isPresent() ? Optional.of(walk.routeTo(index)) : Optional.empty();
    }

    /** The fewest steps to every cell in reach. */
    public GridDistances distances() {
        int[] distances = new int[grid.size()];
        Arrays.fill(distances, GridDistances.UNREACHED);
        new Walk(distances).until(cell -> false);
        return new GridDistances(grid.width(), grid.height(), distances);
    }

    private static boolean[] among(String characters) {
        boolean[] among = new boolean[256];
        for (char character : characters.toCharArray()) {
            if (character < among.length) {
                among[character] = true;
            }
        }
        return among;
    }

    /** One run of the search. */
    private final class Walk {
        private final IntDeque queue = new IntDeque();

        /** For each cell: 0 until it is reached, then START or one more than the direction of the step onto it. */
        private final byte[] enteredBy = new byte[grid.size()];

        /** Null unless every distance is wanted, since they take four bytes a cell. */
        private final int[] distances;

        Walk(int[] distances) {
            this.distances = distances;
            for (int start : starts) {
                enteredBy[start] = START;
                queue.addLast(start);
            }
        }

        OptionalInt until(IntPredicate isGoal) {
            for (int distance = 0; !queue.isEmpty(); distance++) {
                for (int left = queue.size(); left > 0; left--) {
                    int cell = queue.removeFirst();
                    if (isGoal.test(cell)) {
                        return OptionalInt.of(distance);
                    }
                    if (distances != null) {
                        distances[cell] = distance;
                    }
                    stepFrom(cell);
                }
            }
            return OptionalInt.empty();
        }

        private void stepFrom(int cell) {
            int width = grid.width();
            int x = cell % width;
            int y = cell / width;
            char here = grid.get(cell);
            for (int direction = 0; direction < directions; direction++) {
                int next = cell + DX[direction] + DY[direction] * width;
                if (grid.contains(x + DX[direction], y + DY[direction])
                        && enteredBy[next] == 0
                        && rule.allows(here, grid.get(next))) {
                    enteredBy[next] = (byte) (direction + 1);
                    queue.addLast(next);
                }
            }
        }

        Route<Point> routeTo(int goal) {
            List<Point> route = new ArrayList<>(List.of(grid.point(goal)));
            for (int cell = goal; enteredBy[cell] != START; ) {
                int direction = enteredBy[cell] - 1;
                cell -= DX[direction] + DY[direction] * grid.width();
                route.add(grid.point(cell));
            }
            Collections.reverse(route);
            return new Route<>(List.copyOf(route), route.size() - 1);
        }
    }
}
