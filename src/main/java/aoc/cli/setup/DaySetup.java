package aoc.cli.setup;

import aoc.cli.common.Context;
import aoc.cli.common.CurrentDay;
import aoc.cli.common.DownloadReport;
import aoc.cli.common.ExitCode;
import aoc.cli.common.Solutions;
import aoc.run.compile.SourceTree;
import aoc.site.Download;
import aoc.site.InputDownloads;
import aoc.site.SiteConnection;
import aoc.store.Puzzle;
import aoc.store.workspace.Scaffold;
import java.nio.file.Path;

/** The steps that {@code new} and {@code today} share in starting a day. */
final class DaySetup {
    private final Context context;
    private final Puzzle puzzle;
    private final DownloadReport downloadReport;

    DaySetup(Context context, Puzzle puzzle) {
        this.context = context;
        this.puzzle = puzzle;
        downloadReport = new DownloadReport(context);
    }

    /** Writes the day's class and its empty sample, where they are missing, and makes it the current day. */
    void writeFiles() {
        scaffold();
        new CurrentDay(context).record(puzzle);
    }

    /** A workspace of programs gets no class. */
    private void scaffold() {
        Solutions solutions = new Solutions(context, false);
        if (solutions.hasPrograms()) {
            new SetupReport(context).print(new Scaffold(context.workspace(), context.environment()).sample(puzzle));
            if (!solutions.has(puzzle)) {
                context.note(solutions.whyNot(puzzle));
            }
            return;
        }
        SourceTree tree = new SourceTree(context.workspace().root());
        Path source = tree.fileOf(puzzle.className());
        if (tree.isBundled(puzzle)) {
            context.note(context.show(source) + " is the bundled solution. To write your own, make a"
                    + " workspace in another folder with `aoc init`");
        }
        new SetupReport(context).print(new Scaffold(context.workspace(), context.environment()).day(puzzle, source));
    }

    Download fetchInput(SiteConnection connection) {
        Download download = new InputDownloads(connection).fetch(puzzle, false);
        downloadReport.print(puzzle, download);
        if (download instanceof Download.Fetched) {
            new SetupReport(context).printFetched(puzzle);
        }
        return download;
    }

    /** The exit code for a download that failed. */
    ExitCode finish() {
        return downloadReport.finish();
    }
}
