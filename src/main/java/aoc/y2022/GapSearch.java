package aoc.y2022;

import aoc.y2022.Day15.Sensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds positions that no sensor of day 15 covers. In the coordinates {@code u = x + y} and {@code v = x - y} a
 * sensor's diamond is a square, and the map is cut into strips at the squares' edges:
 *
 * <pre>
 *            :###:  :
 *    v       :###:##:     within a strip, every u meets the same squares,
 *    |       :   :##:     so what they leave free is a few rectangles
 *    +-- u   :###:##:
 * </pre>
 *
 * <p>A pair u, v is a position only if both are even or both odd. The search area, with x and y from 0 to the limit,
 * becomes {@code |v| <= u <= 2 * limit - |v|}.
 */
final class GapSearch {
    record Gap(long x, long y) {
        @Override
        public String toString() {
            return "x=" + x + ", y=" + y;
        }
    }

    /** What a sensor covers, edges included. */
    private record Square(long firstU, long lastU, long firstV, long lastV) {
        static Square around(Sensor sensor) {
            long u = sensor.x() + sensor.y();
            long v = sensor.x() - sensor.y();
            return new Square(u - sensor.range(), u + sensor.range(), v - sensor.range(), v + sensor.range());
        }
    }

    private final Square[] squares;
    private final long limit;
    private final List<Gap> gaps = new ArrayList<>();

    private GapSearch(List<Sensor> sensors, long limit) {
        this.limit = limit;
        squares = sensors.stream().map(Square::around).toArray(Square[]::new);
        Arrays.sort(squares, Comparator.comparingLong(Square::firstV));
    }

    /** At most two gaps, which is enough to tell whether there is exactly one. */
    static List<Gap> firstTwo(List<Sensor> sensors, long limit) {
        GapSearch search = new GapSearch(sensors, limit);
        for (long u = 0; u <= 2 * limit; ) {
            long lastU = search.endOfStrip(u);
            search.searchStrip(u, lastU);
            u = lastU + 1;
        }
        return search.gaps;
    }

    private long endOfStrip(long firstU) {
        long lastU = 2 * limit;
        for (Square square : squares) {
            if (square.lastU >= firstU) {
                lastU = Math.min(lastU, square.firstU > firstU ? square.firstU - 1 : square.lastU);
            }
        }
        return lastU;
    }

    private void searchStrip(long firstU, long lastU) {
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
    }

    /** Only the part within the search area is tried. At least every other u there has a gap, so the loops end soon. */
    private void searchRectangle(long firstU, long lastU, long firstV, long lastV) {
        long leastAbsV = Math.max(0, Math.max(firstV, -lastV));
        long endU = Math.min(lastU, 2 * limit - leastAbsV);
        for (long u = Math.max(firstU, leastAbsV); u <= endU && gaps.size() < 2; u++) {
            long mostAbsV = Math.min(u, 2 * limit - u);
            for (long v = Math.max(firstV, -mostAbsV); v <= Math.min(lastV, mostAbsV) && gaps.size() < 2; v++) {
                if ((u + v) % 2 == 0) {
                    gaps.add(new Gap((u + v) / 2, (u - v) / 2));
                }
            }
        }
    }
}
