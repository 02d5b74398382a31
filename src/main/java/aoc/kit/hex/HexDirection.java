package aoc.kit.hex;

/** A way out of a hex. The coordinates are the same for both layouts: only the names of the ways differ. */
public sealed interface HexDirection permits FlatTop, PointyTop {
    /** The offset of one step. */
    Hex step();
}
