package aoc.run;

import aoc.store.Case;
import java.util.List;

/** Shows what a {@link Runner} does with several days. */
@FunctionalInterface
public interface Display {
    /** Called before each case, to show progress. */
    default void starting(Case source) {}

    /** Called once at the end, with the outcomes in order. */
    void show(List<Outcome> outcomes);
}
