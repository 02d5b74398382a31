package aoc.cli;

import aoc.cli.Table.Cell;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.util.List;

/** A line for each case and part, with the expected answer beside the actual one. */
final class TestReport {
    private static final Cell FAIL = new Cell("FAIL", Style.BAD);

    private final Terminal out;
    private final Cells cells;

    TestReport(Terminal out) {
        this.out = out;
        this.cells = new Cells(out);
    }

    void printDay(Puzzle puzzle, List<Outcome> outcomes) {
        out.line(Style.BOLD, puzzle.toString());
        Table table = new Table("lllllr");
        for (Outcome outcome : outcomes) {
            if (outcome.parse() instanceof Stage.Failed) {
                table.row(FAIL, Cell.of(outcome.source().name()), Cell.of("parse"), cells.status(outcome.parse()));
            }
            for (Part part : Part.values()) {
                if (outcome.stage(part) != Stage.Absent.SKIPPED && outcome.stage(part) != Stage.Absent.NONE) {
                    table.row(row(outcome, part));
                }
            }
        }
        table.print(out, "  ");
        for (Outcome outcome : outcomes) {
            cells.printPictures(outcome);
        }
    }

    private List<Cell> row(Outcome outcome, Part part) {
        Stage stage = outcome.stage(part);
        Cell verdict = stage.status().isFailure() ? FAIL : Cell.dim(stage instanceof Stage.Answered ? "ran" : "todo");
        Cell actual = stage instanceof Stage.Answered answered
                ? new Cell("got " + Cells.oneLine(answered.answer()), answered.wrong() ? Style.BAD : Style.PLAIN)
                : cells.status(stage);
        return List.of(
                outcome.passed(part) ? new Cell("pass", Style.GOOD) : verdict,
                Cell.of(outcome.source().name()),
                Cell.of(part.toString()),
                Cell.of("expected " + Cells.oneLine(outcome.expected().of(part).orElse("?"))),
                actual,
                cells.time(stage));
    }

    void printSummary(Tally tally) {
        String counts =
                tally.checked() == 0 ? "nothing to check" : tally.passed() + " passed, " + tally.failed() + " failed";
        String unwritten = tally.unimplemented() > 0 ? ", " + tally.unimplemented() + " unimplemented" : "";
        out.line(tally.passed() > 0 && tally.failed() == 0 ? Style.GOOD : Style.BAD, counts + unwritten);
    }
}
