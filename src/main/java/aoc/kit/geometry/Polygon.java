package aoc.kit.geometry;

import aoc.kit.math.Numbers;
import java.util.List;

/**
 * A closed outline through whole points, in either order: the last corner joins the first. A corner may be repeated
 * at once, or lie on a straight side. The measures hold only if the outline encloses something and neither crosses nor
 * touches itself, which is not checked.
 */
public record Polygon(List<LongPoint> corners) {
    public Polygon {
        corners = List.copyOf(corners);
        if (corners.isEmpty()) {
            throw new IllegalArgumentException("a polygon needs corners");
        }
    }

    public static Polygon of(List<Point> corners) {
        return new Polygon(corners.stream().map(LongPoint::of).toList());
    }

    /** Twice the area, which is always whole. It is the shoelace formula. */
    public long twiceArea() {
        // Measured from a corner, a small polygon far from the origin does not overflow.
        LongPoint first = corners.get(0);
        long sum = 0;
        for (int i = 2; i < corners.size(); i++) {
            sum = Math.addExact(
                    sum, corners.get(i - 1).minus(first).cross(corners.get(i).minus(first)));
        }
        return Math.absExact(sum);
    }

    /** The number of whole points on the outline. If all sides are upright or level, it is the outline's length. */
    public long boundaryPoints() {
        LongPoint previous = corners.get(corners.size() - 1);
        long count = 0;
        for (LongPoint corner : corners) {
            LongPoint side = corner.minus(previous);
            count = Math.addExact(count, Numbers.gcd(side.x(), side.y()));
            previous = corner;
        }
        return count;
    }

    /** The number of whole points strictly inside, by Pick's theorem. */
    public long interiorPoints() {
        return (twiceArea() - boundaryPoints()) / 2 + 1;
    }

    /** The number of whole points inside or on the outline: the cells covered, if the corners are cells. */
    public long coveredPoints() {
        return Math.addExact(interiorPoints(), boundaryPoints());
    }
}
