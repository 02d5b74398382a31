package aoc.cli.setup;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.Countdown;
import aoc.cli.common.DefaultYear;
import aoc.cli.common.ExitCode;
import aoc.cli.common.SiteProgress;
import aoc.cli.common.UsageException;
import aoc.cli.report.FindingsReport;
import aoc.cli.report.PuzzleReport;
import aoc.cli.watch.WatchedDay;
import aoc.site.PageFindings;
import aoc.site.PageResult;
import aoc.site.Pages;
import aoc.site.SiteConnection;
import aoc.site.Unlock;
import aoc.site.page.PuzzlePage;
import aoc.store.Puzzle;
import java.time.Duration;
import java.time.Instant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code aoc today} starts the day that has just unlocked, or waits for the next. */
@Command(
        name = "today",
        description = {
            "Make, fetch and read today's puzzle, and make its year the workspace's.",
            "A day runs from one unlock, at 05:00 UTC, to the next."
        })
public final class TodayCommand implements Action {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration LONGEST_WAIT = Duration.ofDays(2);

    @Option(names = "--wait", description = "Count down to the next unlock, unless the last was nearer.")
    boolean wait;

    @Option(names = "--watch", description = "Then watch the day, with keys to submit and read.")
    boolean watch;

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = choose(context.now(), wait);
        DaySetup setup = new DaySetup(context, puzzle);
        setup.writeFiles();
        new DefaultYear(context).moveTo(puzzle);
        SiteConnection connection = SiteProgress.connect(context);
        // Whatever is wrong with the set-up is better heard before the wait than after it.
        if (connection.cookie().isEmpty()) {
            context.note("there is no session cookie, so your input is not fetched; run `aoc login`");
        }
        connection.client();
        new Countdown(context).untilUnlock(puzzle);
        if (connection.hasCookie()) {
            setup.fetchInput(connection);
        }
        PuzzlePage page = new Pages(connection).get(puzzle, false);
        // The examples are written first, since a pager holds the command until it is left.
        PageResult findings = new PageFindings(connection).record(puzzle, page);
        context.out().line("");
        new PuzzleReport(context).print(page);
        context.out().line("");
        new FindingsReport(context, context.out()).printOrThrow(puzzle, findings);
        if (watch) {
            ExitCode exit = setup.finish();
            WatchedDay.watchBelow(context, puzzle);
            return exit;
        }
        context.out().line("Next: aoc watch " + context.argumentsFor(puzzle));
        return setup.finish();
    }

    static Puzzle choose(Instant now, boolean wait) {
        Puzzle last = Puzzle.latest(now);
        Puzzle next = last.isLast() ? new Puzzle(last.year() + 1, 1) : new Puzzle(last.year(), last.day() + 1);
        Duration since = Duration.between(last.unlock(), now);
        Duration until = Duration.between(now, next.unlock());
        boolean near = until.compareTo(LONGEST_WAIT) <= 0;
        if (wait && near && until.compareTo(since) <= 0) {
            return next;
        } else if (since.compareTo(DAY) < 0) {
            return last;
        }
        throw new UsageException("there is no puzzle today: " + next + " unlocks at " + Unlock.timeOf(next) + ", in "
                + Unlock.roughly(until) + (near ? "; --wait counts down to it" : ""));
    }
}
