package aoc.cli.bench;

import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.Problems;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.Selection;
import aoc.cli.common.UsageException;
import aoc.cli.term.Units;
import aoc.run.Outcome;
import aoc.run.bench.BenchResult;
import aoc.run.bench.SavedBenchmark;
import aoc.store.Case;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aoc bench} times days stage by stage, once they are warm. */
@Command(
        name = "bench",
        description = {
            "Time each stage once the JIT has warmed up.",
            "Each day runs in JVMs of its own. It also shows the cold first run and the bytes allocated."
        })
public final class BenchCommand implements Action {
    @Mixin
    Selection selection = new Selection();

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(
            names = "--time",
            paramLabel = "SECONDS",
            description = "The budget for each case. Default: 5, or less so that all end within 30.")
    Double time;

    @Option(names = "--save", paramLabel = "NAME", description = "Keep the figures under this name.")
    String save;

    @Option(names = "--compare", paramLabel = "NAME", description = "Show the change since figures that were saved.")
    String compare;

    @Option(names = "--profile", description = "Show the hottest methods and lines.")
    boolean profile;

    @Option(names = "--stages", description = "For several days, show every figure of every stage too.")
    boolean stages;

    @Option(names = "--markdown", description = "Print a Markdown table, with no answers in it.")
    boolean markdown;

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Override
    public ExitCode run(Context context) {
        if (markdown && (json || profile || stages)) {
            throw new UsageException("--markdown does not go with --json, --profile or --stages");
        }
        Optional<Duration> budget = Optional.ofNullable(time).map(seconds -> CaseOptions.seconds(seconds, "--time"));
        Optional<SavedBenchmark> before =
                Optional.ofNullable(compare).map(name -> open(context, name).mustExist());
        Optional<SavedBenchmark> target = Optional.ofNullable(save).map(name -> open(context, name));
        RequestedCases requested = new RequestedCases(context, options);
        // A bad option is refused here, and not in each JVM.
        options.runner(requested.registry());
        List<Case> cases = requested.variants().forEachVariant(requested.toSolve(requested.days(selection)));
        List<BenchResult> results =
                new BenchSchedule(context, requested.variants(), options, before, profile).run(cases, budget);
        if (json) {
            new BenchJson(results).print(context.out());
        } else if (markdown) {
            new BenchReport(context.out(), results, before.isPresent()).printMarkdown(requested.variants());
        } else {
            new BenchReport(context.out(), results, before.isPresent()).print(stages);
            results.forEach(result -> new ProfileReport(context, requested.registry()).print(result));
        }
        List<Outcome> outcomes = results.stream().map(BenchResult::outcome).toList();
        ExitCode exit = new Problems(context).report(outcomes);
        requested.explainSamples();
        target.ifPresent(saved -> save(context, saved, results));
        return exit.and(requested.exit());
    }

    private static SavedBenchmark open(Context context, String name) {
        if (!SavedBenchmark.isName(name)) {
            throw new UsageException(
                    "a benchmark's name is made of letters, digits, '_', '.' and '-', not '" + name + "'");
        }
        return new SavedBenchmark(context.workspace(), context.environment(), name);
    }

    private static void save(Context context, SavedBenchmark target, List<BenchResult> results) {
        int saved = target.save(results);
        context.note(
                saved == 0
                        ? "there are no figures to save"
                        : "saved " + Units.count(saved, "result") + " in " + context.show(target.file()));
    }
}
