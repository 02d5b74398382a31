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

    void printFetched(Puzzle puzzle) {
        context.out()
                .line(context.out().paint(Style.GOOD, "fetched") + "  "
                        + context.show(context.workspace().input(puzzle)));
    }
}
