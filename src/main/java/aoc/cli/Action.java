package aoc.cli;

/** A command, once picocli has filled in its options. */
interface Action {
    ExitCode run(Context context);
}
