package aoc.run;

import aoc.api.Solution;
import aoc.run.stage.DayInstance;
import aoc.run.stage.Solver;
import aoc.run.stage.StaticState;
import aoc.run.stage.Trial;
import aoc.run.stage.TrialSetup;
import aoc.run.stage.TrialSource;
import aoc.store.Puzzle;
import java.lang.reflect.Constructor;
import java.util.Optional;

/** The days that implement {@link Solution}. With no {@code trials}, their stages run in this JVM. */
record ClassSolver(Registry registry, Optional<TrialSource> trials) implements Solver {
    @Override
    public void check(Puzzle puzzle) {
        constructorOf(puzzle);
    }

    Constructor<?> constructorOf(Puzzle puzzle) {
        return DayInstance.constructorOf(registry.load(puzzle), Solution.class);
    }

    @Override
    public boolean part2NeedsPart1(Puzzle puzzle) {
        return !StaticState.fieldsOf(registry.load(puzzle)).isEmpty();
    }

    @Override
    public Trial begin(TrialSetup setup, Trial.Probe probe) {
        return trials.isPresent() ? trials.get().begin(setup) : RunnerInternals.localTrial(registry, setup, probe);
    }
}
