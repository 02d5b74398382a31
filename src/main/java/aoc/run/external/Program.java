package aoc.run.external;

import aoc.store.Puzzle;
import java.nio.file.Path;
import java.util.List;

/** Solutions that know nothing of this tool: each day is a process that prints its answers. */
public interface Program {
    /** Whether the day is written. */
    boolean has(Puzzle puzzle);

    /** Whether the input's path is among its arguments. */
    boolean takesPath();

    /** The files whose saving may change the day's answers. */
    List<Path> sources(Puzzle puzzle);

    /** @throws aoc.run.BrokenDayException if the day must be compiled, and does not compile */
    Launch launch(Puzzle puzzle, Path input);
}
