package aoc.kit.geometry;

import java.util.Collection;

/** A cuboid of points that includes both its corners, so it is never empty. */
public record Box3(Point3 min, Point3 max) {
    public Box3 {
        if (min.x() > max.x() || min.y() > max.y() || min.z() > max.z()) {
            throw new IllegalArgumentException("the corner " + min + " lies beyond " + max);
        }
    }

    /** The smallest box that holds one or more points. */
    public static Box3 around(Collection<Point3> points) {
        return points.stream()
                .map(point -> new Box3(point, point))
                .reduce((box, next) -> box.including(next.min).including(next.max))
                .orElseThrow(() -> new IllegalArgumentException("there is no box around no points"));
    }

    /** The smallest box that holds this one and a point. */
    public Box3 including(Point3 point) {
        return new Box3(
                new Point3(Math.min(min.x(), point.x()), Math.min(min.y(), point.y()), Math.min(min.z(), point.z())),
                new Point3(Math.max(max.x(), point.x()), Math.max(max.y(), point.y()), Math.max(max.z(), point.z())));
    }

    /** With a margin on every side. */
    public Box3 grow(int margin) {
        return new Box3(min.plus(-margin, -margin, -margin), max.plus(margin, margin, margin));
    }

    public boolean contains(Point3 point) {
        return point.x() >= min.x()
                && point.x() <= max.x()
                && point.y() >= min.y()
                && point.y() <= max.y()
                && point.z() >= min.z()
                && point.z() <= max.z();
    }

    public long volume() {
        long area = Math.multiplyExact((long) max.x() - min.x() + 1, (long) max.y() - min.y() + 1);
        return Math.multiplyExact(area, (long) max.z() - min.z() + 1);
    }
}
