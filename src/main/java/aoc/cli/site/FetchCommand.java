package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.Countdown;
import aoc.cli.common.DownloadReport;
import aoc.cli.common.ExitCode;
import aoc.cli.common.Selection;
import aoc.cli.common.SiteProgress;
import aoc.cli.report.FindingsReport;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.site.Download;
import aoc.site.InputDownloads;
import aoc.site.PageFindings;
import aoc.site.PageResult;
import aoc.site.SiteConnection;
import aoc.store.Puzzle;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aoc fetch} downloads inputs and their pages. */
@Command(
        name = "fetch",
        description = {
            "Download your inputs, with the examples and won answers on their pages.",
            "An input that is stored is never asked for again. It needs your cookie: see aoc login."
        })
public final class FetchCommand implements Action {
    /** After this many pages have failed, only inputs are asked for. */
    private static final int MOST_PAGES_MISSED = 2;

    @Mixin
    Selection selection = new Selection();

    @Option(names = "--force", description = "Download again. An old file that differs is kept beside the new.")
    boolean force;

    @Option(names = "--wait", description = "Count down to the unlock of a day that is locked.")
    boolean wait;

    @Override
    public ExitCode run(Context context) {
        List<Puzzle> puzzles = wanted(context);
        SiteConnection connection = SiteProgress.connect(context);
        InputDownloads downloads = new InputDownloads(connection);
        DownloadReport report = new DownloadReport(context);
        int pagesMissed = 0;
        for (int i = 0; i < puzzles.size(); i++) {
            Puzzle puzzle = puzzles.get(i);
            if (wait && !downloads.isHalted() && puzzle.unlock().isAfter(context.now())) {
                // Whatever is wrong with the set-up is better heard before the wait than after it.
                connection.requireCookie();
                connection.client();
                new Countdown(context).untilUnlock(puzzle);
            }
            Download download = downloads.fetch(puzzle, force);
            report.print(puzzle, download);
            if (download.succeeded()) {
                boolean isNew = download instanceof Download.Fetched;
                Terminal out = context.out();
                String count =
                        puzzles.size() > 1 ? out.paint(Style.DIM, "[" + (i + 1) + "/" + puzzles.size() + "] ") : "";
                String what = isNew ? out.paint(Style.GOOD, "fetched to") : "already in";
                out.line(count + puzzle + ": " + what + " "
                        + context.show(context.workspace().input(puzzle)));
                if (connection.hasCookie() && !downloads.isHalted() && pagesMissed < MOST_PAGES_MISSED) {
                    PageResult page = new PageFindings(connection).update(puzzle, isNew);
                    new FindingsReport(context, out).print(puzzle, page);
                    pagesMissed += page.ifLoggedIn().isEmpty() ? 1 : 0;
                }
            }
        }
        return report.finish();
    }

    /** During an event, {@code --all} means the days so far. Before one, day 1 stands for it, and is refused. */
    private List<Puzzle> wanted(Context context) {
        List<Puzzle> puzzles = selection.puzzles(context);
        if (!selection.all) {
            return puzzles;
        }
        Instant now = context.environment().clock().instant();
        int open = (int)
                puzzles.stream().filter(puzzle -> !puzzle.unlock().isAfter(now)).count();
        if (open > 0 && open < puzzles.size()) {
            context.note(open + " of " + puzzles.size() + " days have unlocked so far");
        }
        return puzzles.subList(0, Math.max(1, open));
    }
}
