package aoc.cli.setup;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.SiteProgress;
import aoc.cli.report.FindingsReport;
import aoc.site.Download;
import aoc.site.PageFindings;
import aoc.site.PageResult;
import aoc.site.SiteConnection;
import aoc.store.Puzzle;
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
        Puzzle puzzle = day.named(context);
        DaySetup setup = new DaySetup(context, puzzle);
        setup.writeFiles();
        SiteConnection connection = SiteProgress.connect(context);
        if (puzzle.unlock().isAfter(context.now())) {
            context.note(
                    puzzle + " has not unlocked; `aoc fetch " + context.argumentsFor(puzzle) + " --wait` counts down");
        } else if (connection.hasCookie()) {
            Download download = setup.fetchInput(connection);
            if (download.succeeded()) {
                PageResult page = new PageFindings(connection).update(puzzle, download instanceof Download.Fetched);
                new FindingsReport(context, context.out()).print(puzzle, page);
            } else {
                context.note("the day is ready, but has no input yet; `aoc fetch " + context.argumentsFor(puzzle)
                        + "` tries again");
            }
        }
        context.out().line("Next: aoc watch " + context.argumentsFor(puzzle));
        return ExitCode.DONE;
    }
}
