package aoc.cli.report;

import aoc.cli.common.OutcomeCells;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Part;
import java.util.List;

/** Answers and times as a block for each case, with a line for each stage. */
public final class RunReport implements LiveReport {
    /** Room for an answer that is not known yet. Few have more digits. */
    static final int ANSWER_WIDTH = 16;

    static final int TIME_WIDTH = "1.00 ms".length();

    private final Terminal out;
    private final OutcomeCells cells;
    private Table table;
    private int printed;

    public RunReport(Terminal out) {
        this.out = out;
        this.cells = new OutcomeCells(out);
    }

    public void print(List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            ended(outcome);
        }
    }

    @Override
    public void reached(Outcome soFar, int stages) {
        for (; printed < stages; printed++) {
            if (printed == 0) {
                printStart(soFar);
            } else if (!(soFar.parse() instanceof Stage.Failed)) {
                printPart(soFar, Part.of(printed));
            }
        }
    }

    @Override
    public void ended(Outcome outcome) {
        reached(outcome, outcome.stages().size());
        if (outcome.wholeProgram() && outcome.nanos() > 0) {
            printRow(Cell.of("total"), Cell.EMPTY, cells.time(outcome.nanos()), Cell.dim("whole program"));
        } else if (outcome.parse().time().isPresent()) {
            printRow(Cell.of("total"), Cell.EMPTY, cells.time(outcome.nanos()));
        }
        cells.printPictures(outcome, Part.TWO);
        printed = 0;
    }

    private void printStart(Outcome outcome) {
        cells.printHeading(outcome);
        table = new Table("llrl");
        if (outcome.parse() instanceof Stage.Failed) {
            printRow(OutcomeCells.firstStage(outcome), cells.status(outcome.parse()));
        } else {
            table.reserve(
                    "part 1".length(),
                    ANSWER_WIDTH + (outcome.source().sample() ? " (sample)".length() : 0),
                    TIME_WIDTH);
            if (!outcome.wholeProgram()) {
                printRow(OutcomeCells.firstStage(outcome), Cell.EMPTY, cells.time(outcome.parse()));
            }
        }
    }

    private void printPart(Outcome outcome, Part part) {
        Stage stage = outcome.stage(part);
        if (stage != Stage.Absent.SKIPPED) {
            printRow(
                    Cell.of(part.toString()),
                    cells.answer(outcome, part),
                    outcome.wholeProgram() ? Cell.EMPTY : cells.time(stage),
                    cells.verdict(outcome, part));
        }
        if (part == Part.ONE) {
            cells.printPictures(outcome, part);
        }
    }

    private void printRow(Cell... row) {
        table.row(row);
        table.print(out, "  ");
    }
}
