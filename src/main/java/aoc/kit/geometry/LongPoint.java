package aoc.kit.geometry;

/** A {@link Point} whose coordinates may pass 32 bits. Points sort in reading order. */
public record LongPoint(long x, long y) implements Comparable<LongPoint> {
    public static final LongPoint ORIGIN = new LongPoint(0, 0);

    public static LongPoint of(Point point) {
        return new LongPoint(point.x(), point.y());
    }

    public LongPoint plus(long dx, long dy) {
        return new LongPoint(Math.addExact(x, dx), Math.addExact(y, dy));
    }

    public LongPoint plus(LongPoint offset) {
        return plus(offset.x, offset.y);
    }

    public LongPoint minus(LongPoint other) {
        return new LongPoint(Math.subtractExact(x, other.x), Math.subtractExact(y, other.y));
    }

    public LongPoint times(long factor) {
        return new LongPoint(Math.multiplyExact(x, factor), Math.multiplyExact(y, factor));
    }

    public LongPoint move(Direction direction) {
        return move(direction, 1);
    }

    public LongPoint move(Direction direction, long steps) {
        return plus(Math.multiplyExact(steps, direction.dx()), Math.multiplyExact(steps, direction.dy()));
    }

    /** The signed area of the parallelogram on the two offsets: positive if the other is clockwise from this. */
    public long cross(LongPoint other) {
        return Math.subtractExact(Math.multiplyExact(x, other.y), Math.multiplyExact(y, other.x));
    }

    /** The distance in steps up, down, left and right. */
    public long manhattan(LongPoint other) {
        LongPoint offset = minus(other);
        return Math.addExact(Math.absExact(offset.x), Math.absExact(offset.y));
    }

    @Override
    public int compareTo(LongPoint other) {
        return y != other.y ? Long.compare(y, other.y) : Long.compare(x, other.x);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LongPoint point && x == point.x && y == point.y;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(x * 0x9E3779B97F4A7C15L + y);
    }

    @Override
    public String toString() {
        return x + "," + y;
    }
}
