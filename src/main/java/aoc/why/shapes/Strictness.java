package aoc.why.shapes;

/** How closely a new input must follow the habits of the known ones. */
public enum Strictness {
    /** Every habit. */
    ALL,
    /** Structure, grammar and signs, but not sizes: those may be shared by chance, or be what keeps an input large. */
    STRUCTURE
}
