package aoc.run;

import aoc.api.Input;
import aoc.store.Case;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks a case's answers, then times the stages that were right. Internal.
 *
 * <p>The stages take turns in short slices, so that the JIT learns of them all at the start and a burst of noise hits
 * them alike. The first part of the budget is warm-up.
 */
public final class Benchmark {
    private static final long SLICE_NANOS = 10_000_000;
    private static final double WARM_UP_SHARE = 0.6;

    private final Runner runner;
    private final long budget;
    private volatile int sampling;

    /** {@code budget} is for one case. */
    public Benchmark(Runner runner, Duration budget) {
        this.runner = runner;
        this.budget = budget.toNanos();
    }

    public Measured measure(Case source) {
        Outcome first = runner.run(source);
        Map<Integer, Measurement> stages = new HashMap<>();
        if (first.parse().status() != Status.OK) {
            return new Measured(first, stages);
        }
        Input input = runner.inputOf(source, source.read());
        List<Sampler> samplers = new ArrayList<>();
        for (int i = 0; i < first.stages().size(); i++) {
            Stage stage = first.stages().get(i);
            if (stage.status() == Status.OK && stage.time().orElseThrow() > budget) {
                // So long a run has warmed itself up, and there is no time for another.
                stages.put(i, Measurement.of(new long[] {stage.time().orElseThrow()}));
            } else if (stage.status() == Status.OK) {
                samplers.add(new Sampler(runner.dayOf(source), input, i, stage));
            }
        }
        // A round is at most five stages, three of them parses, and both phases may overrun by one.
        Stage end = StageThread.call(
                () -> sample(samplers),
                source.name(),
                runner.timeout().map(limit -> limit.multipliedBy(10).plusNanos(budget)));
        if (end instanceof Stage.Failed) {
            return new Measured(first.with(sampling, end), Map.of());
        }
        samplers.forEach(sampler -> stages.put(sampler.stage(), sampler.measurement()));
        return new Measured(first, stages);
    }

    private Stage sample(List<Sampler> samplers) throws Exception {
        long warmUp = (long) (budget * WARM_UP_SHARE);
        takeTurns(samplers, warmUp);
        samplers.forEach(Sampler::restart);
        takeTurns(samplers, budget - warmUp);
        return Stage.Absent.NONE;
    }

    private void takeTurns(List<Sampler> samplers, long nanos) throws Exception {
        long start = System.nanoTime();
        do {
            for (Sampler sampler : samplers) {
                sampling = sampler.stage();
                sampler.sampleFor(Math.min(SLICE_NANOS, nanos / 10));
            }
        } while (!samplers.isEmpty() && System.nanoTime() - start < nanos);
    }
}
