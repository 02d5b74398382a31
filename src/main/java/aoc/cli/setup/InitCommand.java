package aoc.cli.setup;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.setup.ExistingSolutions.Proposal;
import aoc.store.Puzzle;
import aoc.store.workspace.ExposedCookies;
import aoc.store.workspace.Scaffold;
import aoc.store.workspace.Settings;
import aoc.store.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aoc init} makes a folder a workspace. */
@Command(
        name = "init",
        description = {
            "Make a workspace for your own solutions.",
            "Among solutions that you already have, it finds the settings that run them.",
            "In a workspace that exists it adds what is missing, and updates the library that pom.xml uses."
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
        Settings before = Settings.of(workspace, context.environment());
        int newest = Puzzle.latest(context.now()).year();
        Scaffold scaffold = new Scaffold(workspace, context.environment());
        SetupReport report = new SetupReport(context);
        boolean runsPrograms = before.main().isPresent() || before.command().isPresent();
        int likely = chosen.orElse(before.year().orElse(ExistingSolutions.likelyYear(workspace.root(), newest)));
        Optional<Proposal> found = runsPrograms ? Optional.empty() : ExistingSolutions.in(workspace.root(), likely);
        String next = "aoc new 1";
        if (runsPrograms) {
            report.print(scaffold.settings(chosen, likely, Map.of()));
            next = "aoc run --all";
        } else if (found.isPresent() && !Files.exists(workspace.settings())) {
            report.print(
                    scaffold.settings(chosen, found.get().year(), found.get().settings()));
            report.print(found.get(), "with these settings, now in aoc.json");
            next = "aoc run --all";
        } else {
            report.print(scaffold.workspace(chosen, newest));
            scaffold.buildAdvice().ifPresent(advice -> advice.lines().forEach(context.out()::line));
            found.ifPresent(proposal -> report.print(proposal, "that would run if you added to aoc.json"));
        }
        ExposedCookies.warnings(workspace, context.environment()).forEach(context::note);
        int set = Settings.of(workspace, context.environment()).year().orElseThrow();
        String enter = workspace.root().equals(context.environment().directory())
                ? ""
                : "cd " + quoted(context.show(workspace.root())) + ", then ";
        context.out().line("The workspace for " + set + " is ready. Next: " + enter + next);
        return ExitCode.DONE;
    }

    private static String quoted(String path) {
        return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    }
}
