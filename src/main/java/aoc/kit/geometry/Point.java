package aoc.kit.geometry;

import aoc.kit.math.Numbers;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A place on a plane, or an offset between two. Points sort in reading order. */
public record Point(int x, int y) implements Comparable<Point> {
    public static final Point ORIGIN = new Point(0, 0);

    public Point plus(int dx, int dy) {
        return new Point(Math.addExact(x, dx), Math.addExact(y, dy));
    }

    public Point plus(Point offset) {
        return plus(offset.x, offset.y);
    }

    public Point minus(Point other) {
        return new Point(Math.subtractExact(x, other.x), Math.subtractExact(y, other.y));
    }

    public Point times(int factor) {
        return new Point(Math.multiplyExact(x, factor), Math.multiplyExact(y, factor));
    }

    public Point move(Direction direction) {
        return plus(direction.dx(), direction.dy());
    }

    public Point move(Direction direction, int steps) {
        return plus(ORIGIN.move(direction).times(steps));
    }

    public Point move(Compass direction) {
        return plus(direction.dx(), direction.dy());
    }

    public Point move(Compass direction, int steps) {
        return plus(ORIGIN.move(direction).times(steps));
    }

    /** Each coordinate as -1, 0 or 1: one king's move in this offset's direction. */
    public Point signum() {
        return new Point(Integer.signum(x), Integer.signum(y));
    }

    /** After a quarter turn clockwise about the origin. */
    public Point turnRight() {
        return new Point(Math.negateExact(y), x);
    }

    /** After a quarter turn anticlockwise about the origin. */
    public Point turnLeft() {
        return new Point(y, Math.negateExact(x));
    }

    /** The distance in steps up, down, left and right. */
    public long manhattan(Point other) {
        return Math.abs((long) x - other.x) + Math.abs((long) y - other.y);
    }

    /** The distance in steps that may also be diagonal. */
    public long chebyshev(Point other) {
        return Math.max(Math.abs((long) x - other.x), Math.abs((long) y - other.y));
    }

    /** The four that share a side, clockwise from up. */
    public List<Point> neighbours() {
        return List.of(plus(0, -1), plus(1, 0), plus(0, 1), plus(-1, 0));
    }

    /** The eight that share a side or a corner, clockwise from up. */
    public List<Point> surrounding() {
        return List.of(
                plus(0, -1), plus(1, -1), plus(1, 0), plus(1, 1), plus(0, 1), plus(-1, 1), plus(-1, 0), plus(-1, -1));
    }

    /** The points that lie exactly on the segment from here to there, both ends included, made lazily. */
    public Stream<Point> line(Point end) {
        long dx = (long) end.x - x;
        long dy = (long) end.y - y;
        long steps = Numbers.gcd(dx, dy);
        if (steps == 0) {
            return Stream.of(this);
        }
        return LongStream.rangeClosed(0, steps)
                .mapToObj(i -> new Point((int) (x + dx / steps * i), (int) (y + dy / steps * i)));
    }

    /** The endless points beyond this one in a direction. */
    public Stream<Point> ray(Direction direction) {
        return Stream.iterate(move(direction), point -> point.move(direction));
    }

    @Override
    public int compareTo(Point other) {
        return y != other.y ? Integer.compare(y, other.y) : Integer.compare(x, other.x);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Point point && x == point.x && y == point.y;
    }

    /** A record's own hash, {@code 31 * x + y}, gives a 1000 by 1000 grid only 32,000 values. */
    @Override
    public int hashCode() {
        return x * 0x9E3779B1 + y;
    }

    @Override
    public String toString() {
        return x + "," + y;
    }
}
