package aoc.run;

import aoc.store.Answers;
import aoc.store.Case;

/**
 * Follows a case stage by stage, on the thread that called the {@link Runner}. A stage's {@code index} is its place in
 * {@link Outcome#stages}: 0 for parse, or the part's number. Stages that do not run are not reported, nor is a case
 * that cannot be read or whose day cannot be loaded; the {@link Outcome} has those.
 */
@FunctionalInterface
public interface StageListener {
    /** The stage is about to run. */
    default void started(Case source, int index) {}

    /** The stage has ended. {@code expected} are the case's known answers. */
    void ended(Case source, int index, Stage stage, Answers expected);
}
