package aoc.cli.common;

import aoc.site.Download;
import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says what went wrong with one command's downloads, and keeps the exit code for it. */
public final class DownloadReport {
    private final Context context;
    private final List<Puzzle> untried = new ArrayList<>();
    private final Set<Integer> years = new HashSet<>();
    private ExitCode exit = ExitCode.DONE;

    public DownloadReport(Context context) {
        this.context = context;
    }

    /** Plain success is left to the command, as each words it differently. */
    public void print(Puzzle puzzle, Download download) {
        years.add(puzzle.year());
        if (download instanceof Download.Fetched fetched) {
            fetched.kept()
                    .ifPresent(kept -> context.note(
                            "the input of " + puzzle + " has changed; the old one is kept as " + context.show(kept)));
        } else if (download instanceof Download.NotTried) {
            untried.add(puzzle);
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
            context.note("did not try to fetch " + untriedDays() + "; the same command goes on from here");
            untried.clear();
        }
        return exit;
    }

    private String untriedDays() {
        int more = untried.size() - 1;
        if (years.size() > 1) {
            return untried.get(0) + (more > 0 ? " and " + more + " more" : "");
        }
        List<String> days =
                untried.stream().map(puzzle -> Integer.toString(puzzle.day())).toList();
        return (more > 0 ? "days " : "day ") + String.join(", ", days);
    }
}
