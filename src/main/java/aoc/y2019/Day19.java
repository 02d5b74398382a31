package aoc.y2019;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.geometry.Point;

/**
 * Maps a tractor beam with a drone that tests one point a run: the points near the emitter, and the nearest square that
 * fits.
 *
 * <p>The beam is a wedge with its tip at the origin, so one test settles a whole ray. Each edge lies between the
 * outermost ray known to hit and the innermost known to miss, and the drone flies only to points between those two.
 * Rows in which a narrow beam has no whole point need no special care. The drone checks the wedge where it matters: at
 * the ends of each row that is counted, and at the square's corners.
 *
 * <p>The params are {@code area}, the side of what part 1 counts, and {@code ship}, the side of the square.
 */
@Title("Tractor Beam")
public final class Day19 implements Solution<Day19.Survey> {
    private static final long STEPS = 5_000_000;
    private static final int LONGEST_SIDE = 1000;
    private static final int FAR_DIAGONAL = 4096;
    private static final int FARTHEST_SHIP = 100_000;

    /** The drone's program, and the sides of the two squares. */
    public record Survey(Intcode drone, int area, int ship) {
        private boolean isPulled(Point point) {
            int reading = drone.reset().send(point.x()).send(point.y()).receive("a reading", 0, 1);
            if (!drone.isHalted()) {
                throw new InputException("the program goes on after its reading, so it is not a drone's");
            }
            return reading == 1;
        }

        private void confirm(int x, int y, boolean pulled) {
            if (x >= 0 && y >= 0 && isPulled(new Point(x, y)) != pulled) {
                throw InputException.noAnswer("the beam is not a wedge from the origin: see " + x + "," + y);
            }
        }

        /** Any point of the beam but its tip, from ever longer diagonals. */
        private Point firstHit() {
            for (int distance = 16; distance <= FAR_DIAGONAL; distance *= 2) {
                for (int x = 0; x <= distance; x++) {
                    Point point = new Point(x, distance - x);
                    if (isPulled(point)) {
                        return point;
                    }
                }
            }
            throw InputException.noAnswer("the drone finds no beam");
        }
    }

    private static final class Edge {
        static final int LOWER = 1;
        static final int UPPER = -1;

        private final Survey survey;
        private final int side;
        private Point hit;
        private Point miss;

        /** Bisects a far diagonal, after which few points are left in doubt. */
        Edge(Survey survey, int side, Point inBeam) {
            this.survey = survey;
            this.side = side;
            hit = inBeam.times(FAR_DIAGONAL / (inBeam.x() + inBeam.y()));
            for (int step = FAR_DIAGONAL; step > 0; step /= 2) {
                Point probe = hit.plus(-side * step, side * step);
                if (probe.x() >= 0 && probe.y() >= 0) {
                    excludes(probe.x(), probe.y());
                }
            }
        }

        boolean excludes(int x, int y) {
            if (beyond(hit, x, y) <= 0) {
                return false;
            } else if (miss != null && beyond(miss, x, y) >= 0) {
                return true;
            }
            Point point = new Point(x, y);
            if (survey.isPulled(point)) {
                hit = point;
                return false;
            }
            miss = point;
            return true;
        }

        /** A cross product: positive if the point is farther out than the ray, and 0 if it is on it. */
        private long beyond(Point ray, long x, long y) {
            return side * (ray.x() * y - ray.y() * x);
        }
    }

    @Override
    public Survey parse(Input input) {
        int area = input.param("area", 50);
        int ship = input.param("ship", 100);
        if (Math.min(area, ship) < 1 || Math.max(area, ship) > LONGEST_SIDE) {
            throw new InputException("the params area and ship must be from 1 to " + LONGEST_SIDE);
        }
        return new Survey(Intcode.parse(input, STEPS), area, ship);
    }

    @Override
    public Integer part1(Survey survey) {
        Point hit = survey.firstHit();
        Edge lower = new Edge(survey, Edge.LOWER, hit);
        Edge upper = new Edge(survey, Edge.UPPER, hit);
        int count = 0;
        for (int y = 0; y < survey.area; y++) {
            boolean before = false;
            for (int x = 0; x < survey.area; x++) {
                boolean pulled = !lower.excludes(x, y) && !upper.excludes(x, y);
                if (pulled != before) {
                    survey.confirm(x - 1, y, before);
                    survey.confirm(x, y, pulled);
                }
                count += pulled ? 1 : 0;
                before = pulled;
            }
        }
        return count;
    }

    /** A square that sticks out above must move down, and one that sticks out on the left must move right. */
    @Override
    public Long part2(Survey survey) {
        Point hit = survey.firstHit();
        Edge lower = new Edge(survey, Edge.LOWER, hit);
        Edge upper = new Edge(survey, Edge.UPPER, hit);
        int reach = survey.ship - 1;
        int x = 0;
        int y = 0;
        while (x + y < FARTHEST_SHIP) {
            if (upper.excludes(x + reach, y)) {
                y++;
            } else if (lower.excludes(x, y + reach)) {
                x++;
            } else {
                survey.confirm(x + reach, y, true);
                survey.confirm(x, y + reach, true);
                survey.confirm(x + reach, y - 1, false);
                survey.confirm(x - 1, y + reach, false);
                return 10_000L * x + y;
            }
        }
        throw InputException.noAnswer("the ship fits nowhere within " + FARTHEST_SHIP + " of the emitter");
    }
}
