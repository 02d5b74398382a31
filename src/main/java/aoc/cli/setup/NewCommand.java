package aoc.cli.setup;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.Downloads;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.SiteConnection;
import aoc.cli.site.PageFindings;
import aoc.cli.term.Style;
import aoc.run.compile.SourceTree;
import aoc.store.Puzzle;
import aoc.store.workspace.Scaffold;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code aoc new} starts a day: its class, its sample and its input. */
@Command(
        name = "new",
        description = {
            "Start a day: write its class and an empty sample, and fetch it if there is a cookie.",
            "The class comes from the workspace's Day.java.template. Nothing is overwritten.",
            "It exits 0 once the class is there, even if the download fails; aoc fetch exits 4 for that."
        })
public final class NewCommand implements Action {
    @Mixin
    OneDay day = new OneDay();

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = day.puzzle(context);
        scaffold(context, puzzle);
        SiteConnection site = new SiteConnection(context);
        if (puzzle.unlock().isAfter(context.now())) {
            context.note(
                    puzzle + " has not unlocked; `aoc fetch " + context.argumentsFor(puzzle) + " --wait` counts down");
        } else if (site.hasCookie()) {
            Downloads.Result result = fetchInput(context, new Downloads(context, site), puzzle);
            if (result != Downloads.Result.FAILED) {
                new PageFindings(context, context.out()).update(site, puzzle, result == Downloads.Result.FETCHED);
            } else {
                context.note("the day is ready, but has no input yet; `aoc fetch " + context.argumentsFor(puzzle)
                        + "` tries again");
            }
        }
        context.out().line("Next: aoc watch " + context.argumentsFor(puzzle));
        return ExitCode.DONE;
    }

    static Downloads.Result fetchInput(Context context, Downloads downloads, Puzzle puzzle) {
        Downloads.Result result = downloads.fetch(puzzle, false);
        if (result == Downloads.Result.FETCHED) {
            context.out()
                    .line(context.out().paint(Style.GOOD, "fetched") + "  "
                            + context.show(context.workspace().input(puzzle)));
        }
        return result;
    }

    static void scaffold(Context context, Puzzle puzzle) {
        Path source = new SourceTree(context.workspace().root()).fileOf(puzzle.className());
        InitCommand.print(context, new Scaffold(context.workspace(), context.environment()).day(puzzle, source));
    }
}
