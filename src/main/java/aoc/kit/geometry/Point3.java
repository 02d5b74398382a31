package aoc.kit.geometry;

import aoc.kit.math.Numbers;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A place in space, or an offset between two. */
public record Point3(int x, int y, int z) {
    public static final Point3 ORIGIN = new Point3(0, 0, 0);

    public Point3 plus(int dx, int dy, int dz) {
        return new Point3(Math.addExact(x, dx), Math.addExact(y, dy), Math.addExact(z, dz));
    }

    public Point3 plus(Point3 offset) {
        return plus(offset.x, offset.y, offset.z);
    }

    public Point3 minus(Point3 other) {
        return new Point3(
                Math.subtractExact(x, other.x), Math.subtractExact(y, other.y), Math.subtractExact(z, other.z));
    }

    public Point3 times(int factor) {
        return new Point3(Math.multiplyExact(x, factor), Math.multiplyExact(y, factor), Math.multiplyExact(z, factor));
    }

    public long dot(Point3 other) {
        return Math.addExact(Math.addExact((long) x * other.x, (long) y * other.y), (long) z * other.z);
    }

    /** The cross product, so that x cross y is z. */
    public Point3 cross(Point3 other) {
        return new Point3(
                Math.toIntExact((long) y * other.z - (long) z * other.y),
                Math.toIntExact((long) z * other.x - (long) x * other.z),
                Math.toIntExact((long) x * other.y - (long) y * other.x));
    }

    /** The distance in steps along the axes. */
    public long manhattan(Point3 other) {
        return Math.abs((long) x - other.x) + Math.abs((long) y - other.y) + Math.abs((long) z - other.z);
    }

    /** The six that share a face. */
    public List<Point3> neighbours() {
        return List.of(plus(-1, 0, 0), plus(1, 0, 0), plus(0, -1, 0), plus(0, 1, 0), plus(0, 0, -1), plus(0, 0, 1));
    }

    /** The points that lie exactly on the segment from here to there, both ends included, made lazily. */
    public Stream<Point3> line(Point3 end) {
        long dx = (long) end.x - x;
        long dy = (long) end.y - y;
        long dz = (long) end.z - z;
        long steps = Numbers.gcd(Numbers.gcd(dx, dy), dz);
        if (steps == 0) {
            return Stream.of(this);
        }
        return LongStream.rangeClosed(0, steps)
                .mapToObj(i ->
                        new Point3((int) (x + dx / steps * i), (int) (y + dy / steps * i), (int) (z + dz / steps * i)));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Point3 point && x == point.x && y == point.y && z == point.z;
    }

    @Override
    public int hashCode() {
        return (x * 0x9E3779B1 + y) * 0x85EBCA6B + z;
    }

    @Override
    public String toString() {
        return x + "," + y + "," + z;
    }
}
