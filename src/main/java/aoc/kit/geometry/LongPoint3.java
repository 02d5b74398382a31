package aoc.kit.geometry;

import static java.lang.Math.absExact;
import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;
import static java.lang.Math.subtractExact;

/** A {@link Point3} whose coordinates may pass 32 bits. */
public record LongPoint3(long x, long y, long z) {
    public static final LongPoint3 ORIGIN = new LongPoint3(0, 0, 0);

    public static LongPoint3 of(Point3 point) {
        return new LongPoint3(point.x(), point.y(), point.z());
    }

    public LongPoint3 plus(long dx, long dy, long dz) {
        return new LongPoint3(addExact(x, dx), addExact(y, dy), addExact(z, dz));
    }

    public LongPoint3 plus(LongPoint3 offset) {
        return plus(offset.x, offset.y, offset.z);
    }

    public LongPoint3 minus(LongPoint3 other) {
        return new LongPoint3(subtractExact(x, other.x), subtractExact(y, other.y), subtractExact(z, other.z));
    }

    public LongPoint3 times(long factor) {
        return new LongPoint3(multiplyExact(x, factor), multiplyExact(y, factor), multiplyExact(z, factor));
    }

    public long dot(LongPoint3 other) {
        return addExact(addExact(multiplyExact(x, other.x), multiplyExact(y, other.y)), multiplyExact(z, other.z));
    }

    /** The cross product, so that x cross y is z. */
    public LongPoint3 cross(LongPoint3 other) {
        return new LongPoint3(
                subtractExact(multiplyExact(y, other.z), multiplyExact(z, other.y)),
                subtractExact(multiplyExact(z, other.x), multiplyExact(x, other.z)),
                subtractExact(multiplyExact(x, other.y), multiplyExact(y, other.x)));
    }

    /** The distance in steps along the axes. */
    public long manhattan(LongPoint3 other) {
        LongPoint3 offset = minus(other);
        return addExact(addExact(absExact(offset.x), absExact(offset.y)), absExact(offset.z));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LongPoint3 point && x == point.x && y == point.y && z == point.z;
    }

    @Override
    public int hashCode() {
        return Long.hashCode((x * 0x9E3779B97F4A7C15L + y) * 0xC2B2AE3D27D4EB4FL + z);
    }

    @Override
    public String toString() {
        return x + "," + y + "," + z;
    }
}
