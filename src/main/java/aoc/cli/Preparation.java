package aoc.cli;

import aoc.cli.common.Action;
import aoc.cli.common.ChildJvm;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.run.compile.Dependencies;
import aoc.run.compile.JvmOptions;
import aoc.store.FileException;
import aoc.store.workspace.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Starts a command, first giving one that runs days the workspace's dependencies and JVM options. */
final class Preparation {
    private static final List<String> RUN_DAYS = List.of("run", "test", "bench", "watch", "show", "submit", "why");

    private Preparation() {}

    /** {@code workspace} is what {@code --workspace} names, or null. {@code args} are the whole command line. */
    static ExitCode run(String name, Action action, Context caller, Path workspace, String... args) {
        if (Boolean.getBoolean(ChildJvm.IS_CHILD)) {
            Relaunch.endWithParent();
            return action.runIn(caller, workspace);
        }
        boolean watches =
                name.equals("watch") || name.equals("today") && List.of(args).contains("--watch");
        if (!RUN_DAYS.contains(name) && !watches) {
            return action.runIn(caller, workspace);
        }
        Context context = caller.in(workspace);
        Settings settings;
        try {
            settings = Settings.of(context.workspace(), context.environment());
        } catch (FileException reportedByWhateverNeedsThem) {
            return action.runIn(caller, workspace);
        }
        if (settings.command().isEmpty() && !leavesOwnJavaAside(args)) {
            resolve(context);
        }
        // The first process of a watch runs no day, and each round reads the options anew.
        if (JvmOptions.of(settings).isEmpty() || watches) {
            return action.runIn(caller, workspace);
        }
        return Relaunch.run(context, args);
    }

    private static boolean leavesOwnJavaAside(String... args) {
        for (String argument : args) {
            if (argument.equals("--bundled") || argument.startsWith("--command")) {
                return true;
            }
        }
        return false;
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
