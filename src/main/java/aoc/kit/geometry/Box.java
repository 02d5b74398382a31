package aoc.kit.geometry;

import java.util.Collection;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A rectangle of points that includes both its corners, so it is never empty. */
public record Box(Point min, Point max) {
    public Box {
        if (min.x() > max.x() || min.y() > max.y()) {
            throw new IllegalArgumentException("the corner " + min + " lies beyond " + max);
        }
    }

    /** The smallest box that holds one or more points. */
    public static Box around(Collection<Point> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("there is no box around no points");
        }
        Point first = points.iterator().next();
        Box box = new Box(first, first);
        for (Point point : points) {
            box = box.including(point);
        }
        return box;
    }

    /** The smallest box that holds this one and a point. */
    public Box including(Point point) {
        if (contains(point)) {
            return this;
        }
        return new Box(
                new Point(Math.min(min.x(), point.x()), Math.min(min.y(), point.y())),
                new Point(Math.max(max.x(), point.x()), Math.max(max.y(), point.y())));
    }

    /** With a margin on every side. */
    public Box grow(int margin) {
        return new Box(min.plus(-margin, -margin), max.plus(margin, margin));
    }

    public boolean contains(Point point) {
        return point.x() >= min.x() && point.x() <= max.x() && point.y() >= min.y() && point.y() <= max.y();
    }

    public long width() {
        return (long) max.x() - min.x() + 1;
    }

    public long height() {
        return (long) max.y() - min.y() + 1;
    }

    public long area() {
        return Math.multiplyExact(width(), height());
    }

    /** Every point in reading order, made lazily. */
    public Stream<Point> points() {
        long width = width();
        return LongStream.range(0, area())
                .mapToObj(i -> new Point((int) (min.x() + i % width), (int) (min.y() + i / width)));
    }
}
