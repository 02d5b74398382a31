package aoc.kit.hex;

import java.util.Locale;

/** The ways out of a hex with a flat top, clockwise. Such hexes stand in columns: q grows to the east, and r to the south. */
public enum FlatTop implements HexDirection {
    SE,
    S,
    SW,
    NW,
    N,
    NE;

    private static final FlatTop[] CLOCKWISE = values();

    /** Reads a name such as {@code ne}, in either case. */
    public static FlatTop of(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** After so many sixths of a turn clockwise; a negative number turns the other way. */
    public FlatTop turn(int sixths) {
        return CLOCKWISE[Math.floorMod(ordinal() + sixths % 6, 6)];
    }

    @Override
    public Hex step() {
        return Hex.STEPS.get(ordinal());
    }
}
