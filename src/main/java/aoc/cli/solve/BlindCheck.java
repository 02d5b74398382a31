package aoc.cli.solve;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.JsonReport;
import aoc.cli.common.OutcomeCells;
import aoc.cli.common.Problems;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.Selection;
import aoc.cli.common.Solutions;
import aoc.cli.common.UsageException;
import aoc.cli.common.WhyHint;
import aoc.cli.term.Style;
import aoc.cli.term.Table;
import aoc.cli.term.Table.Cell;
import aoc.run.Outcome;
import aoc.run.Runner;
import aoc.run.Stage;
import aoc.run.Status;
import aoc.run.cases.VariantCase;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code test --against-bundled}: judges the user's answers by the bundled solution's, and never shows those. */
final class BlindCheck {
    private final Context context;
    private final CaseOptions options;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final Map<Stage, String> verdicts = new IdentityHashMap<>();
    private ExitCode exit = ExitCode.DONE;

    BlindCheck(Context context, CaseOptions options) {
        if (options.bundled) {
            throw new UsageException("give only one of --bundled and --against-bundled");
        }
        this.context = context;
        this.options = options;
    }

    ExitCode run(Selection selection, boolean json) {
        RequestedCases requested = new RequestedCases(context, options);
        Problems problems = new Problems(context);
        for (Puzzle puzzle : requested.days(selection)) {
            List<String> own = new ArrayList<>(requested.variants().namesOf(puzzle));
            if (!requested.registry().isOwn(puzzle)) {
                own.remove(VariantCase.PLAIN);
            }
            if (!own.isEmpty() && Solutions.JAR.has(puzzle)) {
                for (Case source : requested.toCompare(puzzle)) {
                    Answers right = rightAnswers(source, problems);
                    for (String variant : own) {
                        Case marked = VariantCase.of(source, variant);
                        compare(marked, requested.variants().runnerFor(marked), right);
                    }
                }
            } else if (selection.namesDays()) {
                context.error(puzzle + " has no "
                        + (Solutions.JAR.has(puzzle) ? "solution of yours" : "bundled solution") + " to compare");
                exit = exit.and(ExitCode.USAGE);
            }
        }
        if (json) {
            JsonReport.print(context.out(), outcomes, (out, outcome, index) -> {
                Stage stage = outcome.stages().get(index);
                JsonReport.writeTime(out, stage);
                if (verdicts.containsKey(stage)) {
                    out.writeStringField("verdict", verdicts.get(stage));
                }
            });
        } else {
            outcomes.forEach(this::print);
            suggestWhy();
        }
        exit = exit.and(problems.report(outcomes)).and(requested.exit());
        if (verdicts.isEmpty() && exit == ExitCode.DONE) {
            context.note("nothing to check: it takes a written part of a bundled day, and your input");
            return ExitCode.FAILED;
        }
        return exit;
    }

    /** For the first part that failed: one suggestion shows how to ask about the others. */
    private void suggestWhy() {
        for (Outcome outcome : outcomes) {
            for (Part part : Part.values()) {
                if (outcome.stage(part).status() == Status.WRONG) {
                    new WhyHint(context, options).suggest(outcome.source(), part);
                    return;
                }
            }
        }
    }

    private Answers rightAnswers(Case source, Problems problems) {
        Outcome reference = options.runner(new Solutions(context, true)).run(knowing(source, Answers.NONE));
        exit = exit.and(problems.report(List.of(reference)));
        return new Answers(reference.answer(Part.ONE), reference.answer(Part.TWO));
    }

    private void compare(Case source, Runner own, Answers right) {
        Outcome outcome = own.onlyKnownAnswers().run(knowing(source, right));
        for (Part part : Part.values()) {
            if (outcome.stage(part) instanceof Stage.Answered mine) {
                verdicts.put(
                        mine,
                        mine.wrong() ? direction(mine.answer(), right.of(part).orElseThrow()) : "right");
            }
        }
        outcomes.add(
                new Outcome(source, Answers.NONE, outcome.parse(), outcome.part1(), outcome.part2(), outcome.notes()));
    }

    private static Case knowing(Case source, Answers answers) {
        return new Case(source.puzzle(), source.name(), source.sample(), () -> {
            Case.Contents contents = source.read();
            return new Case.Contents(contents.text(), answers, contents.params());
        });
    }

    private static String direction(String mine, String right) {
        Optional<BigInteger> actual = Answers.number(mine);
        Optional<BigInteger> expected = Answers.number(right);
        int order = actual.isPresent() && expected.isPresent() ? actual.get().compareTo(expected.get()) : 0;
        return order == 0 ? "wrong" : order > 0 ? "too high" : "too low";
    }

    private void print(Outcome outcome) {
        OutcomeCells cells = new OutcomeCells(context.out());
        cells.printHeading(outcome);
        Table table = new Table("lllr");
        if (outcome.parse() instanceof Stage.Failed) {
            table.row(Cell.of("parse"), cells.status(outcome.parse()));
        }
        for (Part part : Part.values()) {
            Stage stage = outcome.stage(part);
            if (stage != Stage.Absent.SKIPPED && stage != Stage.Absent.NONE) {
                Style style = stage.status().isFailure() ? Style.BAD : Style.GOOD;
                Cell verdict = new Cell(verdicts.getOrDefault(stage, ""), style);
                table.row(Cell.of(part.toString()), cells.answer(outcome, part), verdict, cells.time(stage));
            }
        }
        table.print(context.out(), "  ");
        cells.printPictures(outcome);
    }
}
