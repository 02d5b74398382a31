package aoc.kit.hex;

import java.util.Locale;

/** The ways out of a hex with a pointy top, clockwise. Such hexes lie in rows: q grows to the east, and r to the south. */
public enum PointyTop implements HexDirection {
    E,
    SE,
    SW,
    W,
    NW,
    NE;

    private static final PointyTop[] CLOCKWISE = values();

    /** Reads a name such as {@code ne}, in either case. */
    public static PointyTop of(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** After so many sixths of a turn clockwise; a negative number turns the other way. */
    public PointyTop turn(int sixths) {
        return CLOCKWISE[Math.floorMod(ordinal() + sixths % 6, 6)];
    }

    @Override
    public Hex step() {
        return Hex.STEPS.get(ordinal());
    }
}
