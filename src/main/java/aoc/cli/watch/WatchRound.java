package aoc.cli.watch;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.ChildJvm;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.Problems;
import aoc.cli.common.RequestedCases;
import aoc.cli.report.LiveRun;
import aoc.cli.report.Recap;
import aoc.cli.report.RunReport;
import aoc.cli.report.TestReport;
import aoc.run.Outcome;
import aoc.run.Registry;
import aoc.run.Runner;
import aoc.run.cases.VariantCase;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.WhySamples;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code aoc watch} does after one save: the samples, and then the input if none failed. */
record WatchRound(Context context, CaseOptions options, Puzzle puzzle) {
    /** Gets ready, and runs when a {@link RoundOrder} comes on standard input. */
    ExitCode runWhenTold() {
        new WatchRound(context.silent(), options, puzzle).warmUp();
        Optional<RoundOrder> order = RoundOrder.read(context.in());
        if (order.isEmpty()) {
            return ExitCode.DONE;
        }
        options.part = order.get().only().map(Part::number).orElse(null);
        ChildJvm.endWithParent(context.in());
        // Standard input is the pipe from the parent, and a day that read it would hang.
        System.setIn(InputStream.nullInputStream());
        RequestedCases requested = new RequestedCases(context, options);
        requested.registry().showProgramOutput();
        return run(order.get(), requested, requested.variants()::forEachVariant, requested.variants()::runnerFor);
    }

    /** Loads and links all that a round needs, by running one with a stand-in for the day. */
    private void warmUp() {
        RoundOrder plain = new RoundOrder(Optional.empty(), false, Optional.empty());
        run(plain, new RequestedCases(context, options), cases -> cases, source -> options.runner(new StandIn()));
    }

    private ExitCode run(
            RoundOrder order,
            RequestedCases requested,
            UnaryOperator<List<Case>> forEachVariant,
            Function<Case, Runner> runners) {
        List<Outcome> samples = runSamples(forEachVariant.apply(requested.samples(puzzle)), runners);
        List<Outcome> inputs = List.of();
        // A solution that fails a sample holds back no other.
        Set<String> failed = samples.stream()
                .filter(outcome -> outcome.failed() && !order.despiteSamples())
                .map(outcome -> VariantCase.variantOf(outcome.source()))
                .collect(Collectors.toSet());
        if (!options.sample
                && (failed.isEmpty() || !failed.containsAll(requested.variants().namesOf(puzzle)))) {
            List<Case> cases = forEachVariant.apply(requested.toCompare(puzzle)).stream()
                    .filter(source -> !failed.contains(VariantCase.variantOf(source)))
                    .toList();
            inputs = runInputs(cases, runners);
        }
        // A thread that the day left behind may still be printing.
        context.err().muteDays();
        Problems problems = new Problems(context);
        ExitCode exit = problems.report(samples).and(problems.report(inputs));
        if (Recap.begin(context)) {
            if (!samples.isEmpty()) {
                new TestReport(context.out()).printDay(puzzle, samples);
            }
            new RunReport(context.out()).print(inputs);
        }
        problems.warnOfWrongGuesses(inputs);
        order.resultFile().ifPresent(RoundResult.of(samples, inputs)::write);
        return exit;
    }

    private List<Outcome> runSamples(List<Case> cases, Function<Case, Runner> runners) {
        TestReport report = new TestReport(context.out());
        if (!cases.isEmpty()) {
            report.startDay(puzzle, cases);
        }
        List<Outcome> outcomes = new ArrayList<>();
        try (LiveRun live = new LiveRun(context, report)) {
            for (Case sample : cases) {
                Runner runner = runners.apply(sample).listener(live);
                // If no sample has an answer for a part, it is still worth running that part on the first sample.
                boolean whole = VariantCase.sameInput(sample, cases.get(0))
                        && !WhySamples.isOne(sample)
                        && !checkBothParts(cases);
                outcomes.add(live.ended((whole ? runner : runner.onlyKnownAnswers()).run(sample)));
            }
        }
        return outcomes;
    }

    private List<Outcome> runInputs(List<Case> cases, Function<Case, Runner> runners) {
        try (LiveRun live = new LiveRun(context, new RunReport(context.out()))) {
            return cases.stream()
                    .map(source ->
                            live.ended(runners.apply(source).listener(live).run(source)))
                    .toList();
        }
    }

    private static boolean checkBothParts(List<Case> samples) {
        try {
            List<Answers> known =
                    samples.stream().map(sample -> sample.read().answers()).toList();
            return Stream.of(Part.values())
                    .allMatch(part ->
                            known.stream().anyMatch(answers -> answers.of(part).isPresent()));
        } catch (FileException reportedWhenRun) {
            return false;
        }
    }

    /** A day that does nothing, and a registry of it alone. */
    static final class StandIn implements Solution<Input>, Registry {
        @Override
        public Input parse(Input input) {
            return input;
        }

        @Override
        public boolean has(Puzzle any) {
            return true;
        }

        @Override
        public Class<?> load(Puzzle any) {
            return StandIn.class;
        }
    }
}
