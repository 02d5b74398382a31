package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.UsageException;
import aoc.site.BoardAddress;
import aoc.site.LastBoard;
import aoc.site.Leaderboards;
import aoc.site.page.Leaderboard;
import aoc.store.FileException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aoc leaderboard} shows a private leaderboard. */
@Command(
        name = "leaderboard",
        description = {
            "Show a private leaderboard, with each member's stars by day.",
            "It is fetched at most once in 15 minutes, as the site asks."
        })
public final class LeaderboardCommand implements Action {
    private static final int MOST_DAYS = 25;

    @Parameters(
            paramLabel = "ID",
            arity = "0..1",
            description =
                    "The board's number, its address, or its read-only link in quotes. Default: the last one named.")
    String id;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "Default: the link's or the remembered board's, else AOC_YEAR, else aoc.json's, else 2022.")
    String year;

    @Option(names = "--key", paramLabel = "KEY", description = "A read-only link's view_key. No cookie is then sent.")
    String key;

    @Option(names = "--json", description = "Print JSON instead, with the time of each star.")
    boolean json;

    @Option(
            names = "--day",
            paramLabel = "DAY",
            description = "Show when each member won that day's stars, and the gap.")
    Integer day;

    @Option(names = "--forget", description = "Forget the last board and its key.")
    boolean forget;

    @Override
    public ExitCode run(Context context) {
        checkOptions();
        Optional<BoardAddress> named = id == null ? Optional.empty() : Optional.of(address());
        LastBoard last = new LastBoard(context.environment(), context.workspace(), context::note);
        if (forget) {
            context.out().line(last.forget() ? "The board is forgotten." : "No board was remembered.");
            return ExitCode.DONE;
        }
        LastBoard.Choice choice = named.isPresent() ? choiceOf(named.get(), context) : remembered(last, context);
        Leaderboards.Snapshot snapshot = new Leaderboards(context.environment(), context.workspace(), context::note)
                .get(choice.address(), choice.year());
        if (named.isPresent()) {
            last.remember(choice);
        }
        print(new LeaderboardReport(choice.address().id(), snapshot, context), snapshot.board());
        return ExitCode.DONE;
    }

    private void checkOptions() {
        if (forget && (id != null || year != null || key != null || day != null || json)) {
            throw new UsageException("--forget goes with no board and no other option");
        } else if (id == null && key != null) {
            throw new UsageException("--key goes with a board's number");
        } else if (day != null && (day < 1 || day > MOST_DAYS)) {
            throw new UsageException("--day is from 1 to " + MOST_DAYS + ", not " + day);
        }
    }

    private void print(LeaderboardReport report, Leaderboard board) {
        if (day != null && day > board.days()) {
            throw new UsageException(board.year() + " has days 1 to " + board.days() + ", not " + day);
        } else if (day != null && json) {
            report.printJson(new LeaderboardDay(board, day));
        } else if (day != null) {
            report.print(new LeaderboardDay(board, day));
        } else if (json) {
            report.printJson();
        } else {
            report.print();
        }
    }

    private LastBoard.Choice choiceOf(BoardAddress address, Context context) {
        int chosen = year(address, context);
        try {
            return new LastBoard.Choice(address, chosen, context.year());
        } catch (UsageException | FileException noDefaultYear) {
            return new LastBoard.Choice(address, chosen, chosen);
        }
    }

    private LastBoard.Choice remembered(LastBoard last, Context context) {
        LastBoard.Choice choice = last.read()
                .orElseThrow(() -> new UsageException(
                        "name a board by its number, its address or its read-only link; it is then remembered"));
        int chosen = year != null ? Context.yearOf(year, "--year") : choice.yearFor(context.year());
        return new LastBoard.Choice(choice.address(), chosen, choice.defaultYear());
    }

    private BoardAddress address() {
        try {
            return BoardAddress.of(id, Optional.ofNullable(key).map(String::strip));
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage());
        }
    }

    private int year(BoardAddress address, Context context) {
        if (year != null) {
            return Context.yearOf(year, "--year");
        }
        return address.year().isPresent()
                ? Context.yearOf(Integer.toString(address.year().getAsInt()), "the link's year")
                : context.year();
    }
}
