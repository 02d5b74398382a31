package aoc.cli.common;

/** A command, once picocli has filled in its options. */
public interface Action {
    ExitCode run(Context context);

    /** Whether {@code --workspace} may name a folder that does not exist yet. */
    default boolean makesWorkspace() {
        return false;
    }
}
