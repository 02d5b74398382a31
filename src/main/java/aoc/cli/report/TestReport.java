package aoc.cli.report;

import aoc.cli.common.Labels;
import aoc.cli.common.OutcomeCells;
import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** A line for each case and part, with the expected answer beside the actual one. */
public final class TestReport implements LiveReport {
    private static final Cell FAIL = new Cell("FAIL", Style.BAD);

    private final Terminal out;
    private final OutcomeCells cells;
    private Table table;
    private int printed;

    public TestReport(Terminal out) {
        this.out = out;
        this.cells = new OutcomeCells(out);
    }

    public void printDay(Puzzle puzzle, List<Outcome> outcomes) {
        printHeading(puzzle);
        for (Outcome outcome : outcomes) {
            reserve(outcome.source(), outcome.expected());
        }
        for (Outcome outcome : outcomes) {
            ended(outcome);
        }
    }

    public void printAll(List<Outcome> outcomes) {
        outcomes.stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.source().puzzle(), LinkedHashMap::new, Collectors.toList()))
                .forEach(this::printDay);
    }

    /** Begins a day whose cases are about to run. */
    public void startDay(Puzzle puzzle, List<Case> cases) {
        printHeading(puzzle);
        // A lone case lines up with no other, and may be standard input.
        for (Case source : cases.size() > 1 ? cases : List.<Case>of()) {
            try {
                reserve(source, source.read().answers());
            } catch (FileException reportedWhenRun) {
                reserve(source, Answers.NONE);
            }
        }
    }

    private void printHeading(Puzzle puzzle) {
        out.line(Style.BOLD, puzzle.toString());
        table = new Table("lllllrl");
    }

    private void reserve(Case source, Answers expected) {
        for (Part part : Part.values()) {
            int answer =
                    Cell.of(OutcomeCells.oneLine(expected.of(part).orElse("?"))).width();
            table.reserve(
                    FAIL.width(),
                    Cell.of(Labels.name(source)).width(),
                    part.toString().length(),
                    "expected ".length() + answer,
                    "got ".length() + answer,
                    RunReport.TIME_WIDTH);
        }
    }

    @Override
    public void reached(Outcome soFar, int stages) {
        reserve(soFar.source(), soFar.expected());
        for (; printed < stages; printed++) {
            Stage stage = soFar.stages().get(printed);
            if (printed == 0 && stage instanceof Stage.Failed) {
                table.row(
                        FAIL,
                        Cell.of(Labels.name(soFar.source())),
                        OutcomeCells.firstStage(soFar),
                        cells.status(stage));
                table.print(out, "  ");
            } else if (printed > 0 && stage != Stage.Absent.SKIPPED && stage != Stage.Absent.NONE) {
                table.row(row(soFar, Part.of(printed)));
                table.print(out, "  ");
                cells.printPictures(soFar, Part.of(printed));
            }
        }
    }

    @Override
    public void ended(Outcome outcome) {
        reached(outcome, outcome.stages().size());
        printed = 0;
    }

    private List<Cell> row(Outcome outcome, Part part) {
        Stage stage = outcome.stage(part);
        Cell verdict = stage.status().isFailure() ? FAIL : Cell.dim(stage instanceof Stage.Answered ? "ran" : "todo");
        Cell actual = stage instanceof Stage.Answered answered
                ? new Cell("got " + OutcomeCells.oneLine(answered.answer()), answered.wrong() ? Style.BAD : Style.PLAIN)
                : cells.status(stage);
        return List.of(
                Tally.passes(outcome, part) ? new Cell("pass", Style.GOOD) : verdict,
                Cell.of(Labels.name(outcome.source())),
                Cell.of(part.toString()),
                Cell.of("expected "
                        + OutcomeCells.oneLine(outcome.expected().of(part).orElse("?"))),
                actual,
                cells.time(stage),
                Cell.dim(outcome.wholeProgram() && stage.time().isPresent() ? "whole program" : ""));
    }

    public void printSummary(Tally tally) {
        String counts =
                tally.checked() == 0 ? "nothing to check" : tally.passed() + " passed, " + tally.failed() + " failed";
        String unwritten = tally.unimplemented() > 0 ? ", " + tally.unimplemented() + " unimplemented" : "";
        out.line(tally.passed() > 0 && tally.failed() == 0 ? Style.GOOD : Style.BAD, counts + unwritten);
    }
}
