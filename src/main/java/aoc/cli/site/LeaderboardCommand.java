package aoc.cli.site;

import aoc.cli.common.Action;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.UsageException;
import aoc.site.BoardAddress;
import aoc.site.Leaderboards;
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
    @Parameters(paramLabel = "ID", description = "The board's number, its address, or its read-only link in quotes.")
    String id;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "Default: the link's, else AOC_YEAR, else aoc.json's, else 2022.")
    String year;

    @Option(names = "--key", paramLabel = "KEY", description = "A read-only link's view_key. No cookie is then sent.")
    String key;

    @Option(names = "--json", description = "Print JSON instead, with the time of each star.")
    boolean json;

    @Override
    public ExitCode run(Context context) {
        BoardAddress address = address();
        Leaderboards.Snapshot snapshot = new Leaderboards(context.environment(), context.workspace(), context::note)
                .get(address, year(address, context));
        LeaderboardReport report = new LeaderboardReport(address.id(), snapshot, context);
        if (json) {
            report.printJson();
        } else {
            report.print();
        }
        return ExitCode.DONE;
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
