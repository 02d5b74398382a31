package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Interval;
import aoc.kit.math.Intervals;
import aoc.y2022.GapSearch.Gap;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a beacon cannot be, given that each sensor rules out a diamond that reaches to its nearest beacon.
 *
 * <p>On one row each diamond is an interval, and part 1 measures their union:
 *
 * <pre>
 *       #
 *      ###   #
 *     ##S## ###        a sensor of range r that is d rows away
 *   ---###-##S##---    covers r - d to either side
 *       #   ###
 * </pre>
 *
 * <p>Part 2 turns the map by 45 degrees, which makes every diamond a square, and {@link GapSearch} looks between the
 * squares. For n sensors part 1 takes O(n log n) time and part 2 O(n^2).
 *
 * <p>The parameters {@code row} and {@code limit} are 2000000 and 4000000, or 10 and 20 if all coordinates are small.
 *
 * <p>Coordinates go up to 10^17, and count as small under 1000. Part 2 takes 20,000 sensors, and needs exactly one gap.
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
        return input.param(name, fallback, lowest, FARTHEST);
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
        List<Gap> gaps = GapSearch.firstTwo(report.sensors, report.limit);
        if (gaps.isEmpty()) {
            throw InputException.noAnswer("the sensors cover every position from 0 to " + report.limit);
        }
        Gap gap = gaps.get(0);
        if (gaps.size() > 1) {
            throw InputException.noAnswer(
                    "the distress beacon could be in several places, such as " + gap + " and " + gaps.get(1));
        }
        if (gap.x() > (Long.MAX_VALUE - gap.y()) / FREQUENCY_PER_X) {
            throw InputException.noAnswer("the tuning frequency does not fit in 64 bits");
        }
        return gap.x() * FREQUENCY_PER_X + gap.y();
    }
}
