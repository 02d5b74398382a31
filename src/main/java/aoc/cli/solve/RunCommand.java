package aoc.cli.solve;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.JsonReport;
import aoc.cli.common.Problems;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.Selection;
import aoc.cli.common.UsageException;
import aoc.cli.report.LiveReport;
import aoc.cli.report.LiveRun;
import aoc.cli.report.Recap;
import aoc.cli.report.RunReport;
import aoc.cli.report.RunTable;
import aoc.cli.report.YearSummary;
import aoc.cli.term.Terminal;
import aoc.run.Outcome;
import aoc.store.Case;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aoc run} solves days and prints their answers and times. */
@Command(
        name = "run",
        description = {
            "Solve days, and print the answers with their times.",
            "The input is the stored one, else it is fetched if there is a cookie, else it is the day's first sample."
        })
public final class RunCommand implements Action {
    @Mixin
    Selection selection = new Selection();

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Option(names = "--accept", description = "Record the answers, so that run and test check them from now on.")
    boolean accept;

    @Override
    public ExitCode run(Context context) {
        RequestedCases requested = new RequestedCases(context, options);
        // A bad option is refused before anything is downloaded.
        options.runner(requested.registry());
        if (accept && options.allVariants()) {
            throw new UsageException("--accept records one solution's answers, so it does not go with --variant all");
        }
        List<Case> cases = requested.variants().forEachVariant(requested.toSolve(requested.days(selection)));
        if (cases.size() == 1 && !json) {
            requested.registry().showProgramOutput();
        }
        Acceptance acceptance = new Acceptance(context);
        if (accept) {
            if (!options.params.isEmpty()) {
                throw new UsageException(
                        "--accept does not go with --param: put the parameter in the case's JSON file");
            }
            cases.forEach(source -> acceptance.check(source, requested.isOnSample(source.puzzle())));
        }
        List<Outcome> outcomes = new ArrayList<>();
        try (LiveRun live = new LiveRun(context, report(context.out(), cases))) {
            for (Case source : cases) {
                if (cases.size() > 1) {
                    context.err().progress("running " + source.puzzle());
                }
                Outcome outcome =
                        requested.variants().runnerFor(source).listener(live).run(source);
                outcomes.add(live.ended(accept ? acceptance.accept(outcome) : outcome));
            }
        }
        if (json) {
            JsonReport.print(context.out(), outcomes);
        } else {
            if (Recap.beginOnTerminal(context)) {
                outcomes.forEach(report(context.out(), cases)::ended);
            }
            YearSummary.of(context.out(), outcomes).print();
        }
        Problems problems = new Problems(context);
        ExitCode exit = problems.report(outcomes).and(acceptance.exit());
        problems.warnOfWrongGuesses(outcomes);
        requested.explainSamples();
        return exit.and(requested.exit());
    }

    private LiveReport report(Terminal out, List<Case> cases) {
        if (json || cases.isEmpty()) {
            return LiveReport.NONE;
        }
        LiveReport report = cases.size() == 1 ? new RunReport(out) : new RunTable(out, cases);
        return accept ? new WholeCases(report) : report;
    }

    /** Accepting changes a case's verdicts, so its stages are not shown before that. */
    private record WholeCases(LiveReport report) implements LiveReport {
        @Override
        public void ended(Outcome outcome) {
            report.ended(outcome);
        }
    }
}
