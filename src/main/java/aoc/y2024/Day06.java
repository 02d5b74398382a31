package aoc.y2024;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Direction;
import aoc.kit.geometry.Grid;
import aoc.kit.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the cells that a guard, who turns right at each obstacle, covers before she leaves the lab; then the cells
 * where one more obstacle would keep her in a loop.
 *
 * <p>Only an obstacle on her route changes anything, and only from the moment when she first meets it, so each trial
 * starts there. A trial leaps from turn to turn by a table of where each straight run stops, cut short if the new
 * obstacle is in the way. A turn made twice is a loop. O(cells + route × turns).
 *
 * <p>She must leave the lab as it is.
 */
@Title("Guard Gallivant")
public final class Day06 implements Solution<Grid> {
    private static final char OUTSIDE = ' ';
    private static final char OBSTACLE = '#';
    private static final int HEADINGS = 4;

    /** The guard's first step onto a cell, with the ordinal of her direction. */
    private record Arrival(int cell, int heading) {}

    @Override
    public Grid parse(Input input) {
        return Grid.parse(input, ".#", "^").framed(OUTSIDE);
    }

    @Override
    public Integer part1(Grid lab) {
        return 1 + route(lab).size();
    }

    @Override
    public Long part2(Grid lab) {
        List<Arrival> route = route(lab);
        Runs runs = Runs.of(lab);
        return Parallel.sum(
                route.size(),
                () -> new int[HEADINGS * lab.size()],
                (turnedIn, i) -> runs.loopsIfBlocked(route.get(i), turnedIn) ? 1 : 0);
    }

    /** Each cell that she covers but the one she starts on. */
    private static List<Arrival> route(Grid lab) {
        List<Arrival> route = new ArrayList<>();
        int[] steps = lab.offsets();
        int cell = lab.indexOf('^');
        int heading = Direction.UP.ordinal();
        boolean[] covered = new boolean[lab.size()];
        covered[cell] = true;
        for (long moves = 0; moves <= (long) HEADINGS * lab.size(); moves++) {
            int ahead = cell + steps[heading];
            if (lab.get(ahead) == OUTSIDE) {
                return route;
            } else if (lab.get(ahead) == OBSTACLE) {
                heading = (heading + 1) % HEADINGS;
            } else {
                cell = ahead;
                if (!covered[cell]) {
                    covered[cell] = true;
                    route.add(new Arrival(cell, heading));
                }
            }
        }
        throw InputException.noAnswer("the guard never leaves the lab");
    }

    /** A straight run from a cell ends at {@code stops[heading][cell]}: before an obstacle, or outside. */
    private record Runs(Grid lab, int[] steps, int[][] stops) {
        static Runs of(Grid lab) {
            int[] steps = lab.offsets();
            int[][] stops = new int[HEADINGS][lab.size()];
            for (int heading = 0; heading < HEADINGS; heading++) {
                int step = steps[heading];
                int[] stop = stops[heading];
                for (int i = 0; i < lab.size(); i++) {
                    int cell = step < 0 ? i : lab.size() - 1 - i; // The cell ahead comes first.
                    stop[cell] =
                            lab.get(cell) == OUTSIDE || lab.get(cell + step) == OBSTACLE ? cell : stop[cell + step];
                }
            }
            return new Runs(lab, steps, stops);
        }

        /** A trial marks its turns in {@code turnedIn} with its own obstacle, so the array needs no clearing. */
        boolean loopsIfBlocked(Arrival blocked, int[] turnedIn) {
            int obstacle = blocked.cell;
            int heading = blocked.heading;
            int cell = obstacle - steps[heading];
            while (lab.get(cell) != OUTSIDE) {
                if (turnedIn[cell * HEADINGS + heading] == obstacle) {
                    return true;
                }
                turnedIn[cell * HEADINGS + heading] = obstacle;
                heading = (heading + 1) % HEADINGS;
                int stop = stops[heading][cell];
                boolean inTheWay =
                        (obstacle - cell) % steps[heading] == 0 && (long) (obstacle - cell) * (stop - obstacle) >= 0;
                cell = inTheWay ? obstacle - steps[heading] : stop;
            }
            return false;
        }
    }
}
