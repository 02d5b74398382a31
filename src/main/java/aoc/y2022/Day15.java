package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;
import aoc.kit.math.Intervals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where a beacon cannot be, given that each sensor rules out a diamond that reaches to its nearest beacon.
 *
 * <p>On one row each diamond is an interval, and part 1 measures their union. For part 2, turn the map by 45 degrees,
 * to {@code u = x + y} and {@code v = x - y}, which makes every diamond a square:
 *
 * <pre>
 *     #              :###:  :
 *    ###     v       :###:##:     between two cuts, every u meets the same squares,
 *   #####    |       :   :##:     so what they leave free is a few rectangles
 *    ###     +-- u   :###:##:
 *     #
 * </pre>
 *
 * <p>A free rectangle holds a position wherever u and v are both even or both odd. Every one within the search area is
 * looked at, so the gap may lie anywhere, and a second gap is noticed. For n sensors part 1 takes O(n log n) time and
 * part 2 O(n^2), for up to 20,000 of them. Coordinates are within 10^17 of zero.
 *
 * <p>The parameters {@code row} and {@code limit} are 2000000 and 4000000, or 10 and 20 if all coordinates are small.
 */
@Title("Beacon Exclusion Zone")
public final class Day15 implements Solution<Day15.Report> {
    private static final long FARTHEST = 100_000_000_000_000_000L;
    private static final long SMALL = 1000;
    private static final long FREQUENCY_PER_X = 4_000_000;
    private static final int MOST_SENSORS = 20_000;

    /** The sensors, the row that part 1 asks about, and the highest coordinate that part 2 searches. */
    public record Report(List<Sensor> sensors, long row, long limit) {}

    /** A sensor and its nearest beacon. */
    public record Sensor(long x, long y, long beaconX, long beaconY) {
        long range() {
            return Math.abs(x - beaconX) + Math.abs(y - beaconY);
        }

        boolean isSmall() {
            return Math.max(Math.max(Math.abs(x), Math.abs(y)), Math.max(Math.abs(beaconX), Math.abs(beaconY))) < SMALL;
        }
    }

    /** A sensor's diamond after the turn, with its edges included. Squares sort by where they start in v. */
    private record Square(long firstU, long lastU, long firstV, long lastV) implements Comparable<Square> {
        static Square around(Sensor sensor) {
            long u = sensor.x + sensor.y;
            long v = sensor.x - sensor.y;
            long range = sensor.range();
            return new Square(u - range, u + range, v - range, v + range);
        }

        @Override
        public int compareTo(Square other) {
            return Long.compare(firstV, other.firstV);
        }
    }

    @Override
    public Report parse(Input input) {
        List<Sensor> sensors = new ArrayList<>();
        boolean small = true;
        Cursor cursor = input.cursor();
        do {
            Sensor sensor = new Sensor(
                    coordinate(cursor, "Sensor at x="),
                    coordinate(cursor, ", y="),
                    coordinate(cursor, ": closest beacon is at x="),
                    coordinate(cursor, ", y="));
            sensors.add(sensor);
            small &= sensor.isSmall();
        } while (cursor.endLine().hasNext());
        if (small && !input.hasParam("row")) {
            input.note("all coordinates are under 1000, so row is taken as 10; set it with --param row=N");
        }
        if (small && !input.hasParam("limit")) {
            input.note("all coordinates are under 1000, so limit is taken as 20; set it with --param limit=N");
        }
        long row = parameter(input, "row", small ? 10 : 2_000_000, -FARTHEST);
        return new Report(sensors, row, parameter(input, "limit", small ? 20 : 4_000_000, 0));
    }

    private static long coordinate(Cursor cursor, String label) {
        return cursor.expect(label).nextLong(-FARTHEST, FARTHEST);
    }

    private static long parameter(Input input, String name, long fallback, long lowest) {
        long value = input.param(name, fallback);
        if (value < lowest || value > FARTHEST) {
            throw new InputException(
                    "the parameter " + name + " must be from " + lowest + " to " + FARTHEST + ", not " + value);
        }
        return value;
    }

    @Override
    public Long part1(Report report) {
        List<Interval> covered = new ArrayList<>();
        List<Interval> beacons = new ArrayList<>();
        for (Sensor sensor : report.sensors) {
            long reach = sensor.range() - Math.abs(sensor.y - report.row);
            if (reach >= 0) {
                covered.add(new Interval(sensor.x - reach, sensor.x + reach));
            }
            if (sensor.beaconY == report.row) {
                beacons.add(new Interval(sensor.beaconX, sensor.beaconX));
            }
        }
        // A known beacon is always in its own sensor's interval, and several sensors may share it.
        return Intervals.of(covered).size() - Intervals.of(beacons).size();
    }

    @Override
    public Long part2(Report report) {
        if (report.sensors.size() > MOST_SENSORS) {
            throw InputException.tooLarge("part 2 takes at most " + MOST_SENSORS + " sensors");
        }
        Square[] squares = new Square[report.sensors.size()];
        for (int i = 0; i < squares.length; i++) {
            squares[i] = Square.around(report.sensors.get(i));
        }
        Arrays.sort(squares);
        Area area = new Area(report.limit);
        for (long u = 0; u <= 2 * report.limit; ) {
            u = area.searchStrip(squares, u) + 1;
        }
        return area.tuningFrequency();
    }

    /** The search area, which after the turn is {@code |v| <= u <= 2 * limit - |v|}, and the gap found in it. */
    private static final class Area {
        private final long limit;
        private long gapX = -1;
        private long gapY;

        Area(long limit) {
            this.limit = limit;
        }

        /** Searches from this u up to the next edge of a square, and gives the last u searched. */
        long searchStrip(Square[] squares, long firstU) {
            long lastU = 2 * limit;
            for (Square square : squares) {
                if (square.lastU >= firstU) {
                    lastU = Math.min(lastU, square.firstU > firstU ? square.firstU - 1 : square.lastU);
                }
            }
            long v = -limit;
            for (Square square : squares) {
                if (square.firstU <= firstU && firstU <= square.lastU) {
                    if (square.firstV > v) {
                        searchRectangle(firstU, lastU, v, square.firstV - 1);
                    }
                    v = Math.max(v, square.lastV + 1);
                }
            }
            searchRectangle(firstU, lastU, v, limit);
            return lastU;
        }

        /** At least every other u tried holds a position, and a second one ends the search, so the loops are short. */
        private void searchRectangle(long firstU, long lastU, long firstV, long lastV) {
            long nearestV = Math.max(0, Math.max(firstV, -lastV));
            for (long u = Math.max(firstU, nearestV); u <= Math.min(lastU, 2 * limit - nearestV); u++) {
                long widest = Math.min(u, 2 * limit - u);
                long from = Math.max(firstV, -widest);
                for (long v = from + ((from ^ u) & 1); v <= Math.min(lastV, widest); v += 2) {
                    foundGap((u + v) / 2, (u - v) / 2);
                }
            }
        }

        private void foundGap(long x, long y) {
            if (gapX >= 0) {
                throw InputException.noAnswer("the distress beacon could be in several places, such as x=" + gapX
                        + ", y=" + gapY + " and x=" + x + ", y=" + y);
            }
            gapX = x;
            gapY = y;
        }

        long tuningFrequency() {
            if (gapX < 0) {
                throw InputException.noAnswer("the sensors cover every position from 0 to " + limit);
            }
            if (gapX > (Long.MAX_VALUE - gapY) / FREQUENCY_PER_X) {
                throw InputException.noAnswer("the tuning frequency does not fit in 64 bits");
            }
            return gapX * FREQUENCY_PER_X + gapY;
        }
    }
}
