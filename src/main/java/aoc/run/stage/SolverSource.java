package aoc.run.stage;

import aoc.store.Puzzle;
import java.util.Optional;

/** Is implemented by a registry in which some days are not classes. Every runner of that registry asks it first. */
public interface SolverSource {
    /** Empty for a day that is a class. */
    Optional<Solver> solverOf(Puzzle puzzle);
}
