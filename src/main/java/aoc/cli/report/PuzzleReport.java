package aoc.cli.report;

import aoc.cli.common.Context;
import aoc.cli.term.Screen;
import aoc.site.page.PuzzlePage;
import aoc.site.page.PuzzleText;
import aoc.store.Part;

/** Prints a puzzle's text, wrapped for the terminal. */
public record PuzzleReport(Context context) {
    /** Longer lines are hard to read, however wide the terminal. */
    private static final int WIDEST = 100;

    /** All parts that are open. */
    public void print(PuzzlePage page) {
        printText(PuzzleText.forTerminal(page, columns(), context.out().colour()));
    }

    public void print(PuzzlePage page, Part only) {
        printText(PuzzleText.forTerminal(page, columns(), context.out().colour(), only));
    }

    private int columns() {
        return Math.min(Screen.of(context.environment(), context.out()).columns(), WIDEST);
    }

    private void printText(String text) {
        context.out().trustedLine(text.stripTrailing());
    }
}
