package aoc.cli;

import aoc.cli.Table.Cell;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;

/** Answers and times: a block for one case, a table for several. */
final class RunReport {
    private final Terminal out;
    private final Cells cells;

    RunReport(Terminal out) {
        this.out = out;
        this.cells = new Cells(out);
    }

    void print(List<Outcome> outcomes) {
        if (outcomes.size() == 1) {
            block(outcomes.get(0));
        } else if (!outcomes.isEmpty()) {
            table(outcomes);
        }
        for (Outcome outcome : outcomes) {
            cells.printPictures(outcome);
        }
    }

    private void block(Outcome outcome) {
        cells.printHeading(outcome);
        Table table = new Table("llrl");
        if (outcome.parse() instanceof Stage.Failed) {
            table.row(Cell.of("parse"), cells.status(outcome.parse()));
        } else {
            table.row(Cell.of("parse"), Cell.EMPTY, cells.time(outcome.parse()));
            for (Part part : Part.values()) {
                Stage stage = outcome.stage(part);
                if (stage != Stage.Absent.SKIPPED) {
                    table.row(
                            Cell.of(part.toString()),
                            cells.answer(outcome, part),
                            cells.time(stage),
                            cells.verdict(outcome, part));
                }
            }
            table.row(Cell.of("total"), Cell.EMPTY, cells.time(outcome.nanos()));
        }
        table.print(out, "  ");
    }

    private void table(List<Outcome> outcomes) {
        Labels labels = new Labels(outcomes);
        Table table = new Table("rlllllrrrr");
        table.heading("day", labels.inputHeading(), "part 1", "", "part 2", "", "parse", "part 1", "part 2", "total");
        long[] totals = new long[4];
        for (Outcome outcome : outcomes) {
            List<Cell> row = new ArrayList<>(List.of(labels.day(outcome), labels.input(outcome)));
            for (Part part : Part.values()) {
                boolean parsed = !(outcome.parse() instanceof Stage.Failed);
                row.add(parsed ? cells.answer(outcome, part) : cells.status(outcome.parse()));
                row.add(cells.verdict(outcome, part));
            }
            for (int i = 0; i < 3; i++) {
                row.add(cells.time(outcome.stages().get(i)));
                totals[i] += outcome.stages().get(i).time().orElse(0);
            }
            row.add(outcome.parse().time().isPresent() ? cells.time(outcome.nanos()) : Cell.EMPTY);
            totals[3] += outcome.nanos();
            table.row(row);
        }
        List<Cell> last = new ArrayList<>(
                List.of(new Cell("total", Style.BOLD), Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY));
        for (long total : totals) {
            last.add(total == 0 ? Cell.EMPTY : new Cell(Units.time(total, out), Style.BOLD));
        }
        table.row(last);
        table.print(out, "");
    }
}
