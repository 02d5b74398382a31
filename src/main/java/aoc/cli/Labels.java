package aoc.cli;

import aoc.cli.Table.Cell;
import aoc.run.Outcome;
import aoc.store.Puzzle;
import java.io.File;
import java.util.List;

/** Names the rows of a table by no more than it takes to tell them apart. */
final class Labels {
    private boolean severalYears;
    private boolean severalCasesADay;

    /** The outcomes are in calendar order. */
    Labels(List<Outcome> outcomes) {
        for (int i = 1; i < outcomes.size(); i++) {
            Puzzle before = outcomes.get(i - 1).source().puzzle();
            Puzzle puzzle = outcomes.get(i).source().puzzle();
            severalYears |= puzzle.year() != before.year();
            severalCasesADay |= puzzle.equals(before);
        }
    }

    Cell day(Outcome outcome) {
        Puzzle puzzle = outcome.source().puzzle();
        return Cell.of((severalYears ? puzzle.year() + (puzzle.day() < 10 ? "  " : " ") : "") + puzzle.day());
    }

    String inputHeading() {
        return severalCasesADay ? "input" : "";
    }

    Cell input(Outcome outcome) {
        return severalCasesADay ? Cell.dim(new File(outcome.source().name()).getName()) : Cell.EMPTY;
    }
}
