package aoc.y2025;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.kit.math.Whole;
import java.util.Arrays;

/**
 * Sends a beam down through splitters, and counts the splitters that it reaches and the routes that it can take.
 *
 * <p>One sweep down the rows keeps the number of routes that are in each column. A splitter hands its column's routes to
 * both sides, as in Pascal's triangle. O(cells). A splitter that is reached must have an empty cell on each side.
 *
 * <pre>
 *   . . S . .      0 0 1 0 0
 *   . . ^ . .      0 1 0 1 0
 *   . ^ . ^ .      1 0 2 0 1
 * </pre>
 */
@Title("Laboratories")
public final class Day07 implements Solution<Grid> {
    private static final char SPLITTER = '^';

    private record Descent(int splits, Whole routes) {}

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, ".^", "S");
    }

    @Override
    public Integer part1(Grid manifold) {
        return descend(manifold).splits;
    }

    @Override
    public Whole part2(Grid manifold) {
        return descend(manifold).routes;
    }

    private static Descent descend(Grid manifold) {
        Point start = manifold.pointOf('S');
        Whole[] routes = new Whole[manifold.width()];
        Arrays.fill(routes, Whole.ZERO);
        routes[start.x()] = Whole.ONE;
        int splits = 0;
        for (int y = start.y() + 1; y < manifold.height(); y++) {
            String row = manifold.row(y);
            for (int x = row.indexOf(SPLITTER); x >= 0; x = row.indexOf(SPLITTER, x + 1)) {
                if (routes[x].signum() == 0) {
                    continue;
                }
                if (x == 0 || !row.startsWith(".^.", x - 1)) {
                    throw new InputException(
                            "the splitter at " + new Point(x, y) + " needs an empty cell on each side");
                }
                routes[x - 1] = routes[x - 1].plus(routes[x]);
                routes[x + 1] = routes[x + 1].plus(routes[x]);
                routes[x] = Whole.ZERO;
                splits++;
            }
        }
        return new Descent(splits, Arrays.stream(routes).reduce(Whole.ZERO, Whole::plus));
    }
}
