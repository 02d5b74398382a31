package aoc.cli.report;

import aoc.run.Outcome;

/** A report that is written while its cases run. In an outcome so far, the stages to come are skipped ones. */
public interface LiveReport {
    /** For results that are printed only once all are in. */
    LiveReport NONE = new LiveReport() {};

    /** The first {@code stages} of the case's three stages are over. */
    default void reached(Outcome soFar, int stages) {}

    default void ended(Outcome outcome) {}

    /** Whether it keeps anything back, and so needs {@link #stillRunning}. */
    default boolean holdsBack() {
        return false;
    }

    /** Called when a stage has run for long enough that the reader is waiting. */
    default void stillRunning() {}
}
