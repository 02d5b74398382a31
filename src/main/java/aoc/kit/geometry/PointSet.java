package aoc.kit.geometry;

import aoc.kit.collect.LongMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A set of points anywhere on the plane, without an object for each. It keeps a bit for each point in tiles of 8 by 8,
 * so points that lie together take little memory. Sets with the same points are equal.
 */
public final class PointSet {
    /** What {@link #forEach} does with each point. */
    @FunctionalInterface
    public interface PointConsumer {
        void accept(int x, int y);
    }

    /** From the top left corner of each tile that has a point to its 64 bits, in reading order. */
    private final LongMap tiles = new LongMap();

    private int size;

    private static long corner(int x, int y) {
        return (long) (y & ~7) << 32 | Integer.toUnsignedLong(x & ~7);
    }

    private static long bit(int x, int y) {
        return 1L << ((y & 7) << 3 | (x & 7));
    }

    /** Whether the point was new. */
    public boolean add(int x, int y) {
        long tile = tiles.getOrDefault(corner(x, y), 0);
        if ((tile & bit(x, y)) != 0) {
            return false;
        }
        size = Math.incrementExact(size);
        tiles.put(corner(x, y), tile | bit(x, y));
        return true;
    }

    public boolean add(Point point) {
        return add(point.x(), point.y());
    }

    public boolean contains(int x, int y) {
        return (tiles.getOrDefault(corner(x, y), 0) & bit(x, y)) != 0;
    }

    public boolean contains(Point point) {
        return contains(point.x(), point.y());
    }

    /** Whether the point was there. */
    public boolean remove(int x, int y) {
        long tile = tiles.getOrDefault(corner(x, y), 0);
        if ((tile & bit(x, y)) == 0) {
            return false;
        } else if (tile == bit(x, y)) {
            tiles.remove(corner(x, y));
        } else {
            tiles.put(corner(x, y), tile & ~bit(x, y));
        }
        size--;
        return true;
    }

    public boolean remove(Point point) {
        return remove(point.x(), point.y());
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        tiles.clear();
        size = 0;
    }

    /** Visits the points in no particular order. The action must not change this set. */
    public void forEach(PointConsumer action) {
        tiles.forEach((corner, tile) -> {
            for (long rest = tile; rest != 0; rest &= rest - 1) {
                int bit = Long.numberOfTrailingZeros(rest);
                action.accept((int) corner + (bit & 7), (int) (corner >> 32) + (bit >> 3));
            }
        });
    }

    /** A new list of the points in reading order. */
    public List<Point> toList() {
        List<Point> points = new ArrayList<>(size);
        forEach((x, y) -> points.add(new Point(x, y)));
        Collections.sort(points);
        return points;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PointSet set && tiles.equals(set.tiles);
    }

    @Override
    public int hashCode() {
        return tiles.hashCode();
    }

    @Override
    public String toString() {
        return toList().toString();
    }
}
