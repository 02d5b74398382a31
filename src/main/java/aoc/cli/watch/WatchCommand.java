package aoc.cli.watch;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.DownloadReport;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.SiteProgress;
import aoc.cli.common.UsageException;
import aoc.site.InputDownloads;
import aoc.site.SiteConnection;
import aoc.store.Puzzle;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code aoc watch} runs a day again at each save. */
@Command(
        name = "watch",
        description = {
            "On each save, run a day's samples, and your input once they pass.",
            "A save stops a run that is still going. Ctrl-C ends the watch.",
            "On a terminal, single keys submit the answer, read the puzzle and more; a line lists them."
        })
public final class WatchCommand implements Action {
    @Spec
    CommandSpec spec;

    @Mixin
    OneDay day = new OneDay();

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = WatchedDay.ROUND, hidden = true, split = ",")
    int[] round;

    @Override
    public ExitCode run(Context context) {
        if (round != null) {
            return new WatchRound(context, options, new Puzzle(round[0], round[1])).runWhenTold();
        }
        Puzzle puzzle = day.puzzle(context, options.command);
        if (options.readsStandardInput()) {
            throw new UsageException("watch reads its input many times, so --input must be a file");
        }
        RequestedCases requested = new RequestedCases(context, options);
        // A bad option is refused now, and not in every round.
        options.runner(requested.registry());
        if (requested.days(day.selection()).isEmpty()) {
            return requested.exit();
        }
        SiteConnection connection = SiteProgress.connect(context);
        if (options.usesStoredInput() && !puzzle.unlock().isAfter(context.now()) && connection.hasCookie()) {
            new DownloadReport(context).print(puzzle, new InputDownloads(connection).fetch(puzzle, false));
        }
        List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
        new WatchedDay(puzzle, day.selection().namesYear(), options, arguments).watch(context, Controls.Next.RUN);
        return ExitCode.DONE;
    }
}
