package aoc.run.stage;

import aoc.store.Puzzle;

/** All that the runner knows of one kind of day, such as a class or a program. */
public interface Solver {
    /** Compiles the day if need be, and throws if it cannot run. */
    void check(Puzzle puzzle);

    /** Whether part 1 may leave something behind for part 2, and so must run even if only part 2 is wanted. */
    boolean part2NeedsPart1(Puzzle puzzle);

    /** The probe is called only for stages that run in this JVM. */
    Trial begin(TrialSetup setup, Trial.Probe probe);
}
