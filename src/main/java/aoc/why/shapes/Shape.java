package aoc.why.shapes;

import java.util.List;
import java.util.function.Supplier;

/** One way to read an input, and so to make it smaller. */
@FunctionalInterface
public interface Shape {
    /**
     * Simpler texts, each without about one in {@code parts} of this shape's pieces, or none if the text has not this
     * shape. Each is built only when asked for, as the first that still fails makes the rest useless.
     */
    List<Supplier<String>> cuts(String text, int parts);
}
