package aoc.cli;

import aoc.cli.bench.BenchCommand;
import aoc.cli.common.Action;
import aoc.cli.common.ChildJvm;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.site.SubmitCommand;
import aoc.cli.solve.RunCommand;
import aoc.cli.solve.ShowCommand;
import aoc.cli.solve.TestCommand;
import aoc.cli.watch.WatchCommand;
import aoc.run.compile.Dependencies;
import aoc.run.compile.JvmOptions;
import aoc.store.FileException;
import aoc.store.workspace.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Starts a command, first giving one that runs days the workspace's dependencies and JVM options. */
final class Preparation {
    private Preparation() {}

    /** {@code workspace} is what {@code --workspace} names, or null. {@code args} are the whole command line. */
    static ExitCode run(Action action, Context caller, Path workspace, String... args) {
        if (Boolean.getBoolean(ChildJvm.IS_CHILD)) {
            Relaunch.endWithParent();
            return action.runIn(caller, workspace);
        }
        if (!runsDays(action)) {
            return action.runIn(caller, workspace);
        }
        Context context = caller.in(workspace);
        Settings settings;
        try {
            settings = Settings.of(context.workspace(), context.environment());
        } catch (FileException reportedByWhateverNeedsThem) {
            return action.runIn(caller, workspace);
        }
        if (settings.command().isEmpty() && !List.of(args).contains("--bundled")) {
            resolve(context);
        }
        // The first process of a watch runs no day, and each round reads the options anew.
        if (JvmOptions.of(settings).isEmpty() || action instanceof WatchCommand) {
            return action.runIn(caller, workspace);
        }
        return Relaunch.run(context, args);
    }

    private static boolean runsDays(Action action) {
        return action instanceof RunCommand
                || action instanceof TestCommand
                || action instanceof BenchCommand
                || action instanceof WatchCommand
                || action instanceof ShowCommand
                || action instanceof SubmitCommand;
    }

    private static void resolve(Context context) {
        Path root = context.workspace().root();
        if (Dependencies.known(root, context.environment()).isEmpty()) {
            context.note("asking Maven for the dependencies of pom.xml");
            Optional<String> failure =
                    Dependencies.of(root, context.environment()).failure();
            failure.ifPresent(context::note);
        }
    }
}
