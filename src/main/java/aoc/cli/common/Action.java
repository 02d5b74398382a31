package aoc.cli.common;

import java.nio.file.Path;

/** A command whose options have been parsed. */
public interface Action {
    ExitCode run(Context context);

    /** Runs in the workspace that {@code --workspace} names, or in the nearest if that is null. */
    default ExitCode runIn(Context context, Path workspaceOption) {
        return run(context.in(workspaceOption));
    }
}
