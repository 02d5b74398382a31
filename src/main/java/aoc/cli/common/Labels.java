package aoc.cli.common;

import aoc.cli.term.Table.Cell;
import aoc.run.Outcome;
import aoc.store.Case;
import aoc.store.Puzzle;
import java.io.File;
import java.util.List;

/** Names the rows of a table by no more than it takes to tell them apart. */
public final class Labels {
    private boolean severalYears;
    private boolean severalCasesADay;
    private int longestName;
    private Puzzle last;

    /** The outcomes are in calendar order. */
    public Labels(List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            add(outcome.source());
        }
    }

    /** Takes in a case that has yet to run. */
    public void add(Case source) {
        Puzzle puzzle = source.puzzle();
        severalYears |= last != null && puzzle.year() != last.year();
        severalCasesADay |= last != null && puzzle.year() == last.year() && puzzle.day() == last.day();
        longestName = Math.max(longestName, new File(source.name()).getName().length());
        last = puzzle;
    }

    public int dayWidth() {
        return (severalYears ? "2022 25" : "total").length();
    }

    public int inputWidth() {
        return severalCasesADay ? longestName : 0;
    }

    public Cell day(Outcome outcome) {
        Puzzle puzzle = outcome.source().puzzle();
        return Cell.of((severalYears ? puzzle.year() + (puzzle.day() < 10 ? "  " : " ") : "") + puzzle.day());
    }

    public String inputHeading() {
        return severalCasesADay ? "input" : "";
    }

    public Cell input(Outcome outcome) {
        return severalCasesADay ? Cell.dim(new File(outcome.source().name()).getName()) : Cell.EMPTY;
    }
}
