package aoc.cli.common;

import aoc.site.Download;
import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;

/** Says what went wrong with one command's downloads, and keeps the exit code for it. */
public final class DownloadReport {
    private final Context context;
    private final List<String> untried = new ArrayList<>();
    private ExitCode exit = ExitCode.DONE;

    public DownloadReport(Context context) {
        this.context = context;
    }

    /** Plain success is left to the command, as each words it differently. */
    public void print(Puzzle puzzle, Download download) {
        if (download instanceof Download.Fetched fetched) {
            fetched.kept()
                    .ifPresent(kept -> context.note(
                            "the input of " + puzzle + " has changed; the old one is kept as " + context.show(kept)));
        } else if (download instanceof Download.NotTried) {
            untried.add(Integer.toString(puzzle.day()));
        } else if (download instanceof Download.SiteFailed failed) {
            context.error(failed.why());
            exit = exit.and(ExitCode.SITE);
        } else if (download instanceof Download.FileFailed failed) {
            context.err().line(failed.why());
            exit = exit.and(ExitCode.FILE);
        }
    }

    /** Names the days that were given up on, and gives the exit code for all that went wrong. */
    public ExitCode finish() {
        if (!untried.isEmpty()) {
            context.note("did not try to fetch day" + (untried.size() > 1 ? "s " : " ") + String.join(", ", untried)
                    + "; the same command goes on from here");
            untried.clear();
        }
        return exit;
    }
}
