package aoc.run.external;

import aoc.run.stage.Solver;
import aoc.run.stage.Trial;
import aoc.run.stage.TrialSetup;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.workspace.Settings;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * A program's days, as the runner sees them.
 *
 * @param onlyYear the one year that the program is for, if it cannot tell years apart
 * @param root the workspace's
 */
public record ProgramDays(
        Program program, OptionalInt onlyYear, Settings settings, Path root, Environment environment, Launcher launcher)
        implements Solver {
    public boolean has(Puzzle puzzle) {
        return onlyYear.orElse(puzzle.year()) == puzzle.year() && program.has(puzzle);
    }

    @Override
    public void check(Puzzle puzzle) {
        program.launch(puzzle, root);
    }

    @Override
    public boolean part2NeedsPart1(Puzzle puzzle) {
        return false;
    }

    @Override
    public Trial begin(TrialSetup setup, Trial.Probe probe) {
        return new ProgramTrial(this, setup);
    }
}
