package aoc.cli.setup;

import aoc.cli.common.Context;
import aoc.cli.term.Style;
import aoc.store.Puzzle;
import aoc.store.workspace.Scaffold;
import java.util.List;
import java.util.Locale;

/** Lists the files that a command has made, kept or fetched. */
record SetupReport(Context context) {
    void print(List<Scaffold.Entry> entries) {
        for (Scaffold.Entry entry : entries) {
            String change = (entry.change().name().toLowerCase(Locale.ROOT) + "   ").substring(0, "created".length());
            Style style = entry.change() == Scaffold.Change.KEPT ? Style.DIM : Style.GOOD;
            context.out().line(context.out().paint(style, change) + "  " + context.show(entry.file()));
        }
    }

    /** Says how many days the settings find; {@code how} leads up to the settings. */
    void print(ExistingSolutions.Proposal proposal, String how) {
        int days = proposal.puzzles().size();
        int first = proposal.puzzles().get(0).year();
        String years = first == proposal.year() ? "" + first : first + " to " + proposal.year();
        context.out().line("Found " + days + (days == 1 ? " day of " : " days of ") + years + " " + how + ":");
        proposal.settings()
                .forEach((key, value) ->
                        context.out().line("  \"" + key + "\": \"" + value.replace("\"", "\\\"") + "\""));
        if (!proposal.inputKnown()) {
            context.out()
                    .line("They get the input on standard input. If they open a file instead, name it in aoc.json:");
            context.out().line("  \"reads\": \"input/day{dd}.txt\"");
        }
    }

    void printFetched(Puzzle puzzle) {
        context.out()
                .line(context.out().paint(Style.GOOD, "fetched") + "  "
                        + context.show(context.workspace().input(puzzle)));
    }
}
