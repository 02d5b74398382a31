package aoc.site.page;

/** Gives a puzzle's text its colours on a terminal. */
@FunctionalInterface
public interface Painter {
    /** The text lies within one line, and is code, bold or both. */
    String paint(String text, boolean code, boolean bold);
}
