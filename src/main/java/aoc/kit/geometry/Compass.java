package aoc.kit.geometry;

import java.util.List;

/** The eight ways along a grid's sides and diagonals, clockwise from north, which is up. */
public enum Compass {
    N(0, -1),
    NE(1, -1),
    E(1, 0),
    SE(1, 1),
    S(0, 1),
    SW(-1, 1),
    W(-1, 0),
    NW(-1, -1);

    /** The eight, clockwise from north. Unlike {@link #values}, it is not copied at each use. */
    public static final List<Compass> ALL = List.of(values());

    private final int dx;
    private final int dy;

    Compass(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    public int dx() {
        return dx;
    }

    public int dy() {
        return dy;
    }

    /** After so many eighths of a turn clockwise; a negative number turns the other way. */
    public Compass turn(int eighths) {
        return ALL.get((ordinal() + eighths) & 7);
    }

    public Compass opposite() {
        return turn(4);
    }
}
