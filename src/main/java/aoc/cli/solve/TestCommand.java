package aoc.cli.solve;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.JsonReport;
import aoc.cli.common.Problems;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.Selection;
import aoc.cli.report.LiveReport;
import aoc.cli.report.LiveRun;
import aoc.cli.report.Recap;
import aoc.cli.report.Tally;
import aoc.cli.report.TestReport;
import aoc.cli.report.YearSummary;
import aoc.run.Outcome;
import aoc.store.Case;
import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aoc test} checks days against their known answers. */
@Command(
        name = "test",
        description = {
            "Check days against their samples, and your input where its answers are known.",
            "It never downloads. Nothing to check is a failure."
        })
public final class TestCommand implements Action {
    @Mixin
    Selection selection = new Selection();

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Option(
            names = "--against-bundled",
            description = "Say whether your answers on your input are right, too high or too low, with no spoiler.")
    boolean againstBundled;

    @Override
    public ExitCode run(Context context) {
        if (againstBundled) {
            return new BlindCheck(context, options).run(selection, json);
        }
        RequestedCases requested = new RequestedCases(context, options);
        // A bad option is refused before anything is printed.
        options.runner(requested.registry());
        TestReport report = new TestReport(context.out());
        try (LiveRun live = new LiveRun(context, json ? LiveReport.NONE : report)) {
            return test(context, requested, live, report);
        }
    }

    private ExitCode test(Context context, RequestedCases requested, LiveRun live, TestReport report) {
        Problems problems = new Problems(context);
        List<Outcome> all = new ArrayList<>();
        ExitCode exit = ExitCode.DONE;
        for (Puzzle puzzle : requested.days(selection)) {
            List<Outcome> outcomes = new ArrayList<>();
            List<Case> cases = requested.variants().forEachVariant(requested.toTest(puzzle));
            if (!json) {
                report.startDay(puzzle, cases);
            }
            for (Case source : cases) {
                outcomes.add(live.ended(
                        requested.variants().testerFor(source).listener(live).run(source)));
            }
            exit = exit.and(problems.report(outcomes));
            if (Tally.of(outcomes).checked() == 0) {
                String cure = Tally.of(outcomes).unimplemented() > 0
                        ? "its parts are not written yet"
                        : "it needs a NAME.txt in "
                                + context.show(context.workspace().samples(puzzle))
                                + ", with its answer in NAME.json as {\"part1\": \"42\"}";
                context.note(puzzle + " has nothing to check: " + cure);
                exit = exit.and(selection.namesDays() ? ExitCode.FAILED : ExitCode.DONE);
            }
            all.addAll(outcomes);
        }
        Tally tally = Tally.of(all);
        if (json) {
            JsonReport.print(context.out(), all);
        } else if (!all.isEmpty() || requested.exit() == ExitCode.DONE) {
            if (Recap.beginOnTerminal(context)) {
                report.printAll(all);
            }
            YearSummary.of(context.out(), all).print();
            report.printSummary(tally);
        }
        return exit.and(tally.checked() == 0 ? ExitCode.FAILED : ExitCode.DONE).and(requested.exit());
    }
}
