package aoc.cli.setup;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.Countdown;
import aoc.cli.common.DefaultYear;
import aoc.cli.common.Downloads;
import aoc.cli.common.ExitCode;
import aoc.cli.common.SiteConnection;
import aoc.cli.common.UsageException;
import aoc.cli.site.PageFindings;
import aoc.cli.site.Pages;
import aoc.cli.site.ReadCommand;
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

    @Override
    public ExitCode run(Context context) {
        Puzzle puzzle = choose(context.now(), wait);
        NewCommand.scaffold(context, puzzle);
        new DefaultYear(context).moveTo(puzzle);
        SiteConnection site = new SiteConnection(context);
        // Whatever is wrong with the set-up is better heard before the wait than after it.
        if (site.cookie().isEmpty()) {
            context.note("there is no session cookie, so your input is not fetched; run `aoc login`");
        }
        site.client();
        new Countdown(context).untilUnlock(puzzle);
        Downloads downloads = new Downloads(context, site);
        if (site.hasCookie()) {
            NewCommand.fetchInput(context, downloads, puzzle);
        }
        PuzzlePage page = new Pages(context, site).get(puzzle, false);
        context.out().line("");
        ReadCommand.show(context, page, null);
        context.out().line("");
        new PageFindings(context, context.out()).record(puzzle, page);
        context.out().line("Next: aoc watch " + context.argumentsFor(puzzle));
        return downloads.finish();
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
