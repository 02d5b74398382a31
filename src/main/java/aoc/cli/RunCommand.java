package aoc.cli;

import aoc.run.Outcome;
import aoc.run.Runner;
import aoc.store.Case;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = {
            "Solve days, and print the answers with their times.",
            "The input is the stored one, else it is fetched if there is a cookie, else it is the day's first sample."
        })
final class RunCommand implements Action {
    @Mixin
    Selection selection = new Selection();

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Override
    public ExitCode run(Context context) {
        Plan plan = new Plan(context, options);
        Runner runner = options.runner(plan.registry());
        List<Case> cases = plan.toSolve(plan.days(selection));
        List<Outcome> outcomes = new ArrayList<>();
        for (Case source : cases) {
            if (cases.size() > 1) {
                context.err().progress("running " + source.puzzle());
            }
            outcomes.add(runner.run(source));
        }
        context.err().clearProgress();
        if (json) {
            JsonReport.print(context.out(), outcomes);
        } else {
            new RunReport(context.out()).print(outcomes);
        }
        ExitCode exit = new Problems(context).report(outcomes);
        plan.explainSamples();
        return exit.and(plan.exit());
    }
}
