package aoc.cli;

import aoc.cli.Table.Cell;
import aoc.run.Measured;
import aoc.run.Measurement;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Warmed-up times: a block for one case, a table for several. */
final class BenchReport {
    private final Terminal out;
    private final Cells cells;
    private final List<Measured> results;
    private final List<Outcome> outcomes;

    BenchReport(Terminal out, List<Measured> results) {
        this.out = out;
        this.cells = new Cells(out);
        this.results = results;
        this.outcomes = results.stream().map(Measured::outcome).toList();
    }

    void print() {
        if (results.size() == 1) {
            block(results.get(0));
        } else if (!results.isEmpty()) {
            table();
        }
        outcomes.forEach(this::printWrongAnswers);
    }

    private void block(Measured result) {
        Outcome outcome = result.outcome();
        cells.printHeading(outcome);
        Table table = new Table("lrrrl");
        table.heading("", "median", "spread", "samples", "answer");
        for (int i = 0; i < Problems.STAGE_NAMES.size(); i++) {
            if (outcome.stages().get(i) != Stage.Absent.SKIPPED) {
                List<Cell> row = new ArrayList<>(List.of(Cell.of(Problems.STAGE_NAMES.get(i))));
                row.addAll(timing(result, i));
                if (i > 0 && outcome.answer(Part.of(i)).isPresent()) {
                    row.add(cells.answer(outcome, Part.of(i)));
                }
                table.row(row);
            }
        }
        table.row(Cell.of("total"), total(result));
        table.print(out, "  ");
    }

    private void table() {
        Labels labels = new Labels(outcomes);
        Table table = new Table("rlrrrrrrrrrrl");
        table.heading("day", labels.inputHeading(), "parse", "", "n", "part 1", "", "n", "part 2", "", "n", "total");
        for (Measured result : results) {
            List<Cell> row = new ArrayList<>(List.of(labels.day(result.outcome()), labels.input(result.outcome())));
            for (int i = 0; i < Problems.STAGE_NAMES.size(); i++) {
                row.addAll(timing(result, i));
            }
            row.add(total(result));
            row.add(new Cell(result.outcome().source().sample() ? "(sample)" : "", Style.WARNING));
            table.row(row);
        }
        List<Cell> last = new ArrayList<>(List.of(new Cell("total", Style.BOLD)));
        last.addAll(Collections.nCopies(10, Cell.EMPTY));
        last.add(new Cell(Units.time(results.stream().mapToLong(Measured::total).sum(), out), Style.BOLD));
        table.row(last);
        table.print(out, "");
    }

    private List<Cell> timing(Measured result, int stage) {
        return result.stage(stage)
                .map(time -> List.of(cells.time(time.median()), spread(time), Cell.dim("" + time.samples())))
                .orElseGet(() -> List.of(cells.status(result.outcome().stages().get(stage)), Cell.EMPTY, Cell.EMPTY));
    }

    private Cell spread(Measurement time) {
        double percent = 100.0 * time.spread() / Math.max(1, time.median());
        return time.samples() < 2
                ? Cell.EMPTY
                : Cell.dim(out.symbol("±", "+-") + String.format(Locale.ROOT, "%.0f%%", percent));
    }

    private Cell total(Measured result) {
        return result.outcome().failed() ? Cell.EMPTY : new Cell(Units.time(result.total(), out), Style.BOLD);
    }

    private void printWrongAnswers(Outcome outcome) {
        for (Part part : Part.values()) {
            if (outcome.stage(part) instanceof Stage.Answered answered && answered.wrong()) {
                out.line(
                        Style.BAD,
                        outcome.source().name() + ", " + part + ": " + Cells.oneLine(answered.answer()) + " is "
                                + cells.verdict(outcome, part).text());
            }
        }
        cells.printPictures(outcome);
    }

    void printJson() {
        JsonReport.print(out, outcomes, (json, outcome, stage) -> {
            Optional<Measurement> time = results.get(outcomes.indexOf(outcome)).stage(stage);
            if (time.isPresent()) {
                json.writeNumberField("nanos", time.get().median());
                json.writeNumberField("spreadNanos", time.get().spread());
                json.writeNumberField("samples", time.get().samples());
            }
        });
    }
}
