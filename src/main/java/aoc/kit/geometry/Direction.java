package aoc.kit.geometry;

import java.util.List;

/** The four ways along a grid, clockwise from up. */
public enum Direction {
    UP(0, -1),
    RIGHT(1, 0),
    DOWN(0, 1),
    LEFT(-1, 0);

    /** The four, clockwise from up. Unlike {@link #values}, it is not copied at each use. */
    public static final List<Direction> ALL = List.of(values());

    private static final Direction[] CLOCKWISE = values();

    private final int dx;
    private final int dy;

    Direction(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    /** Reads one of {@code ^>v<}, {@code URDL} or {@code NESW}. */
    public static Direction of(char symbol) {
        int index = "^>v<URDLNESW".indexOf(symbol);
        if (index < 0) {
            throw new IllegalArgumentException("'" + symbol + "' is none of ^>v<, URDL and NESW");
        }
        return CLOCKWISE[index % 4];
    }

    public int dx() {
        return dx;
    }

    public int dy() {
        return dy;
    }

    /** Whether this is left or right. */
    public boolean isHorizontal() {
        return dy == 0;
    }

    /** One of {@code ^>v<}. */
    public char arrow() {
        return "^>v<".charAt(ordinal());
    }

    /** After so many quarter turns clockwise; a negative number turns the other way. */
    public Direction turn(int quarters) {
        return CLOCKWISE[(ordinal() + quarters) & 3];
    }

    public Direction turnRight() {
        return turn(1);
    }

    public Direction turnLeft() {
        return turn(-1);
    }

    public Direction opposite() {
        return turn(2);
    }
}
