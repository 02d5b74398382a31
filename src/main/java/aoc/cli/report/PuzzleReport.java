package aoc.cli.report;

import aoc.cli.common.Context;
import aoc.cli.term.PuzzleColours;
import aoc.cli.term.Screen;
import aoc.cli.term.Terminal;
import aoc.site.page.Painter;
import aoc.site.page.PuzzlePage;
import aoc.site.page.PuzzleText;
import aoc.store.Part;
import java.util.Optional;

/** Prints a puzzle's text, wrapped for the terminal, and through the pager if it is taller than that. */
public record PuzzleReport(Context context) {
    /** Longer lines are hard to read, however wide the terminal. */
    private static final int WIDEST = 100;

    /** All parts that are open. */
    public void print(PuzzlePage page) {
        printText(PuzzleText.forTerminal(page, columns(), painter()));
    }

    public void print(PuzzlePage page, Part only) {
        printText(PuzzleText.forTerminal(page, columns(), painter(), only));
    }

    private Optional<Painter> painter() {
        return context.out().colour() ? Optional.of(PuzzleColours::paint) : Optional.empty();
    }

    private int columns() {
        return Math.min(Screen.of(context.environment(), context.out()).columns(), WIDEST);
    }

    /** Text of a page that is already laid out. */
    public void printText(String text) {
        Terminal out = context.out();
        String shown = text.stripTrailing();
        if (out.interactive() && !Screen.of(context.environment(), out).holds(shown)) {
            context.err().makeRoom();
            out.makeRoom();
            if (context.keyboard().page(shown)) {
                return;
            }
        }
        out.trustedLine(shown);
    }
}
