package aoc.cli.common;

import aoc.site.Download;
import aoc.site.InputDownloads;
import aoc.site.SiteConnection;
import aoc.store.Case;
import aoc.store.Puzzle;
import java.util.List;

/** Downloads the inputs that a run lacks. A run that lacks none does not load this, nor anything of the site. */
final class MissingInputs {
    private final Context context;
    private final SiteConnection connection;
    private final InputDownloads downloads;
    private final DownloadReport report;

    MissingInputs(Context context) {
        this.context = context;
        connection = SiteProgress.connect(context);
        downloads = new InputDownloads(connection);
        report = new DownloadReport(context);
    }

    boolean canFetch() {
        return connection.hasCookie();
    }

    /** The day's input as its one case, or no case if it could not be had. */
    List<Case> fetch(Puzzle puzzle) {
        Download download = downloads.fetch(puzzle, false);
        report.print(puzzle, download);
        if (download instanceof Download.Fetched) {
            context.note("fetched " + context.show(context.workspace().input(puzzle)));
        }
        return download.succeeded() ? List.of(context.files().input(puzzle).orElseThrow()) : List.of();
    }

    ExitCode finish() {
        return report.finish();
    }
}
