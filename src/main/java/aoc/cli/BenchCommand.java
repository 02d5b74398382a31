package aoc.cli;

import aoc.run.Benchmark;
import aoc.run.Measured;
import aoc.run.Outcome;
import aoc.run.Runner;
import aoc.store.Case;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "bench", description = "Time each stage once the JIT has warmed up.")
final class BenchCommand implements Action {
    private static final Duration MOST_FOR_A_CASE = Duration.ofSeconds(2);
    private static final Duration MOST_FOR_ALL = Duration.ofSeconds(24);

    @Mixin
    Selection selection = new Selection();

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            description = "The budget for each case. Default: 2, or less so that all end within 30.")
    Double time;

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Override
    public ExitCode run(Context context) {
        Plan plan = new Plan(context, options);
        Runner runner = options.runner(plan.registry());
        List<Case> cases = plan.toSolve(plan.days(selection));
        Benchmark benchmark = new Benchmark(runner, budget(cases.size()));
        List<Measured> results = new ArrayList<>();
        for (Case source : cases) {
            context.err()
                    .progress("timing " + source.puzzle() + " (" + (results.size() + 1) + "/" + cases.size() + ")");
            results.add(benchmark.measure(source));
        }
        context.err().clearProgress();
        BenchReport report = new BenchReport(context.out(), results);
        if (json) {
            report.printJson();
        } else {
            report.print();
        }
        List<Outcome> outcomes = results.stream().map(Measured::outcome).toList();
        ExitCode exit = new Problems(context).report(outcomes);
        plan.explainSamples();
        return exit.and(plan.exit());
    }

    private Duration budget(int cases) {
        if (time != null) {
            return CaseOptions.seconds(time, "--time");
        }
        Duration share = MOST_FOR_ALL.dividedBy(Math.max(1, cases));
        return share.compareTo(MOST_FOR_A_CASE) < 0 ? share : MOST_FOR_A_CASE;
    }
}
