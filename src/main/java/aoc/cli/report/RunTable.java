package aoc.cli.report;

import aoc.cli.common.Labels;
import aoc.cli.common.OutcomeCells;
import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.cli.term.Units;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Case;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;

/**
 * Answers and times as a table, with a row for each case. Rows are held back for the first second, so that a quick run
 * gets columns that fit. A case whose part 2 is slow gets an early row for its part 1.
 */
public final class RunTable implements LiveReport {
    private static final long HOLD_NANOS = 1_000_000_000;

    private final Terminal out;
    private final OutcomeCells cells;
    private final Labels labels = new Labels(List.of());
    private final Table table = new Table("rlllllrrrr");
    private final List<Outcome> outcomes = new ArrayList<>();
    private final int cases;
    private final long start = System.nanoTime();
    private boolean holdsRows = true;
    private boolean anyProgram;
    /** A case with part 1 over and not yet shown, or null. */
    private Outcome halfDone;

    public RunTable(Terminal out, List<Case> cases) {
        this.out = out;
        this.cells = new OutcomeCells(out);
        this.cases = cases.size();
        for (Case source : cases) {
            labels.add(source);
        }
        table.heading("day", labels.inputHeading(), "part 1", "", "part 2", "", "parse", "part 1", "part 2", "total");
    }

    @Override
    public void reached(Outcome soFar, int stages) {
        halfDone = stages == 2 ? soFar : null;
    }

    @Override
    public boolean holdsBack() {
        return holdsRows || halfDone != null;
    }

    @Override
    public void stillRunning() {
        if (halfDone != null) {
            table.row(
                    labels.day(halfDone),
                    labels.input(halfDone),
                    cells.answer(halfDone, Part.ONE),
                    cells.verdict(halfDone, Part.ONE),
                    Cell.dim("running"));
            halfDone = null;
        }
        printEarly();
    }

    @Override
    public void ended(Outcome outcome) {
        halfDone = null;
        outcomes.add(outcome);
        anyProgram |= outcome.wholeProgram();
        table.row(row(outcome));
        if (outcomes.size() == cases) {
            if (labels.addUp()) {
                table.row(totals());
            }
            table.print(out, "");
            if (anyProgram) {
                out.line(Style.DIM, OutcomeCells.WHOLE_PROGRAM);
            }
            for (Outcome each : outcomes) {
                cells.printPictures(each);
            }
        } else if (System.nanoTime() - start > HOLD_NANOS) {
            printEarly();
        }
    }

    private void printEarly() {
        int answer = RunReport.ANSWER_WIDTH;
        int tick = out.symbol("✓", "ok").length();
        int time = RunReport.TIME_WIDTH;
        table.reserve(labels.dayWidth(), labels.inputWidth(), answer, tick, answer, tick, time, time, time, time);
        table.print(out, "");
        holdsRows = false;
    }

    private List<Cell> row(Outcome outcome) {
        List<Cell> row = new ArrayList<>(List.of(labels.day(outcome), labels.input(outcome)));
        Stage parse = outcome.parse();
        for (Part part : Part.values()) {
            row.add(parse instanceof Stage.Failed ? cells.status(parse) : cells.answer(outcome, part));
            row.add(cells.verdict(outcome, part));
        }
        for (Stage stage : outcome.stages()) {
            row.add(outcome.wholeProgram() ? Cell.EMPTY : cells.time(stage));
        }
        row.add(parse.time().isPresent() || outcome.nanos() > 0 ? cells.time(outcome.nanos()) : Cell.EMPTY);
        return row;
    }

    private List<Cell> totals() {
        long[] totals = new long[4];
        for (Outcome outcome : outcomes) {
            for (int i = 0; i < 3 && !outcome.wholeProgram(); i++) {
                totals[i] += outcome.stages().get(i).time().orElse(0);
            }
            totals[3] += outcome.nanos();
        }
        List<Cell> row = new ArrayList<>(
                List.of(new Cell("total", Style.BOLD), Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY));
        for (long total : totals) {
            row.add(total == 0 ? Cell.EMPTY : new Cell(Units.time(total, out), Style.BOLD));
        }
        return row;
    }
}
