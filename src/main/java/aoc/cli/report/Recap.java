package aoc.cli.report;

import aoc.cli.common.Context;
import aoc.cli.term.Style;

/** Says when results must be printed again, because what a day printed has buried them. */
public final class Recap {
    /** A day may print some five short lines among the verdicts before they are hard to find. */
    private static final int TOLERATED_PRINT = 500;

    private Recap() {}

    /** Prints a heading if the results are buried, and says whether they are. */
    public static boolean begin(Context context) {
        if (context.err().printedByDays() <= TOLERATED_PRINT) {
            return false;
        }
        context.err().muteDays();
        context.err().makeRoom();
        context.out().line("");
        context.out().line(Style.DIM, "the verdicts again, without what the day printed:");
        return true;
    }

    /** As {@link #begin}, for a command whose output a script may read: that gets each result once. */
    public static boolean beginOnTerminal(Context context) {
        return context.out().interactive() && context.err().interactive() && begin(context);
    }
}
