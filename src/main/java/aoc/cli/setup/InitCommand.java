package aoc.cli.setup;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.store.Puzzle;
import aoc.store.workspace.ExposedCookies;
import aoc.store.workspace.Scaffold;
import aoc.store.workspace.Settings;
import aoc.store.workspace.Workspace;
import java.nio.file.Path;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aoc init} makes a folder a workspace. */
@Command(
        name = "init",
        description = {
            "Make a workspace for your own solutions.",
            "In one that exists it adds what is missing, and updates the library that pom.xml uses."
        })
public final class InitCommand implements Action {
    @Parameters(paramLabel = "DIR", arity = "0..1", description = "Default: the current folder.")
    Path folder;

    @Option(names = "--year", paramLabel = "YEAR", description = "The default year. Default: the newest event.")
    String year;

    @Override
    public ExitCode run(Context context) {
        return runIn(context, null);
    }

    /** The folder need not exist yet, and no workspace above it is looked for. */
    @Override
    public ExitCode runIn(Context context, Path workspaceOption) {
        Path named = folder != null ? folder : workspaceOption;
        Workspace workspace = new Workspace(context.resolve(named != null ? named : Path.of("")));
        OptionalInt chosen = year == null ? OptionalInt.empty() : OptionalInt.of(Context.yearOf(year, "--year"));
        // A fault in the settings that are there is reported before anything is written.
        Settings.of(workspace, context.environment());
        int newest = Puzzle.latest(context.now()).year();
        Scaffold scaffold = new Scaffold(workspace, context.environment());
        new SetupReport(context).print(scaffold.workspace(chosen, newest));
        scaffold.buildAdvice().ifPresent(advice -> advice.lines().forEach(context.out()::line));
        ExposedCookies.warnings(workspace, context.environment()).forEach(context::note);
        int set = Settings.of(workspace, context.environment()).year().orElseThrow();
        String enter = workspace.root().equals(context.environment().directory())
                ? ""
                : "cd " + quoted(context.show(workspace.root())) + ", then ";
        context.out().line("The workspace for " + set + " is ready. Next: " + enter + "aoc new 1");
        return ExitCode.DONE;
    }

    private static String quoted(String path) {
        return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    }
}
