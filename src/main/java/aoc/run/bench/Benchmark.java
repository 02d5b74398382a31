package aoc.run.bench;

import aoc.api.Input;
import aoc.run.Outcome;
import aoc.run.Runner;
import aoc.run.RunnerInternals;
import aoc.run.Stage;
import aoc.run.Status;
import aoc.run.stage.StageExecutor;
import aoc.run.stage.StageResult;
import aoc.run.stage.StaticState;
import aoc.run.stage.Trial;
import aoc.store.Case;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/**
 * Checks a case's answers, then times the stages that were right. It is meant to have a new JVM to itself. Internal.
 *
 * <p>The stages take turns in short slices, so that the JIT learns of them all at the start and a burst of noise hits
 * them alike. After the warm-up, samples are taken in a window, and taken again if the JIT was still busy.
 */
public final class Benchmark {
    private static final long SLICE_NANOS = 10_000_000;
    private static final long WARMS_ITSELF_NANOS = 1_000_000_000;
    private static final double WARM_UP_SHARE = 0.4;
    private static final double WINDOW_SHARE = 0.2;
    private static final int MOST_WINDOWS = 3;

    /** A window counts as warm if the JIT was at work for less than this share of it. */
    private static final double QUIET_JIT = 0.05;

    private final Runner runner;
    private final Case source;
    private final Allocations allocations = new Allocations();
    private final Yardstick yardstick = new Yardstick();
    private final Outcome first;
    private volatile int sampling;
    private volatile boolean warm;

    /** Makes the cold first run. */
    public Benchmark(Runner runner, Case source) {
        this.runner = runner;
        this.source = source;
        first = RunnerInternals.outcomeOf(runner, source, allocations);
    }

    /** {@code budget} includes the first run. */
    public CaseTimings measure(Duration budget) {
        long left = budget.toNanos() - first.nanos();
        Map<Integer, Measurement> times = new HashMap<>();
        List<Sampler> samplers = samplers();
        Stage end = onDayThread(
                () -> {
                    boolean slowStart = setAsideLongStages(samplers, left, times);
                    return sample(samplers, Math.max(left, budget.toNanos() / (slowStart ? 2 : 10)));
                },
                budget);
        if (end instanceof Stage.Failed) {
            List<Stage> stages = new ArrayList<>(first.stages());
            stages.set(sampling, end);
            return new CaseTimings(stages, notesOn((Stage.Failed) end), Map.of());
        }
        long pace = yardstick.median();
        samplers.forEach(
                sampler -> times.put(sampler.stage(), sampler.measurement(allocations.of(sampler.stage()), pace)));
        List<String> notes = new ArrayList<>(first.notes());
        if (!warm && !samplers.isEmpty()) {
            notes.add("the JIT was still at work, so the times may be high; --time gives it longer");
        }
        return new CaseTimings(first.stages(), notes, times);
    }

    /**
     * Measuring takes at least three more runs, so a stage that is too long for that is timed by one run. A first run of
     * under a second may have been mostly class loading and compiling, and a second run tells.
     *
     * @return whether a stage stays that only its first run made look long
     */
    private boolean setAsideLongStages(List<Sampler> samplers, long left, Map<Integer, Measurement> times)
            throws Exception {
        boolean slowStart = false;
        for (Sampler sampler : List.copyOf(samplers)) {
            sampling = sampler.stage();
            long cold = first.stages().get(sampler.stage()).time().orElseThrow();
            if (cold > SLICE_NANOS && 3 * (cold + first.parse().time().orElseThrow()) > left) {
                long[] once = {cold < WARMS_ITSELF_NANOS ? sampler.once(Trial.Probe.NONE) : cold};
                if (2 * once[0] < cold) {
                    slowStart = true;
                } else {
                    times.put(sampler.stage(), Measurement.of(once, once, cold, allocations.of(sampler.stage()), 0));
                    samplers.remove(sampler);
                }
            }
        }
        return slowStart;
    }

    /** A day that worked once and then failed has most likely tripped over what it left behind. */
    private List<String> notesOn(Stage.Failed repeat) {
        List<String> notes = new ArrayList<>(first.notes());
        List<String> fields = StaticState.fieldsOf(
                        RunnerInternals.dayOf(runner, source).getDeclaringClass())
                .stream()
                .map(StaticState::nameOf)
                .toList();
        if (!fields.isEmpty() && fields.stream().noneMatch(repeat.message()::contains)) {
            notes.add("it failed only when repeated; is something kept between runs in static "
                    + String.join(", ", fields) + "?");
        }
        return notes;
    }

    /** Runs the parts in turn under the flight recorder, so that each has the share that it has in a real run. */
    public Profile profile(Duration budget) {
        List<Sampler> all = samplers();
        List<Sampler> parts = all.size() > 1 ? all.subList(1, all.size()) : all;
        long warmUp = first.nanos() < budget.toNanos() / 4 ? budget.toNanos() / 4 : 0;
        if (warmUp > 0) {
            onDayThread(() -> takeTurns(parts, warmUp, 0), budget);
        }
        return Profile.of(
                () -> onDayThread(() -> takeTurns(parts, budget.toNanos() - warmUp, 0), budget), parts.size());
    }

    private List<Sampler> samplers() {
        List<Sampler> samplers = new ArrayList<>();
        if (first.parse().status() == Status.OK) {
            Input input = RunnerInternals.inputOf(runner, source);
            // The classes of the first run: they are warm, and hold what part 1 left for part 2.
            Constructor<?> day = RunnerInternals.dayOf(runner, source);
            for (int i = 0; i < first.stages().size(); i++) {
                if (first.stages().get(i).status() == Status.OK) {
                    samplers.add(new Sampler(day, input, i, first.stages().get(i)));
                }
            }
        }
        return samplers;
    }

    /**
     * A round runs at most five stages, three of them parses, and each of the four phases of measuring may overrun its
     * time by one round.
     */
    private Stage onDayThread(Callable<StageResult> work, Duration budget) {
        return RunnerInternals.stageOf(StageExecutor.call(
                work,
                source.name(),
                RunnerInternals.timeoutOf(runner)
                        .map(limit -> limit.multipliedBy(20).plus(budget))));
    }

    private StageResult sample(List<Sampler> samplers, long nanos) throws Exception {
        long window = (long) (nanos * WINDOW_SHARE);
        long slice = Math.min(SLICE_NANOS, nanos / 30);
        // This shrinks the heap, so that the warm-up touches all of it and no sample pays for fresh pages.
        System.gc();
        takeTurns(samplers, (long) (nanos * WARM_UP_SHARE), slice);
        for (int i = 0; i < MOST_WINDOWS && !warm; i++) {
            long before = jitNanos();
            samplers.forEach(Sampler::restart);
            yardstick.restart();
            takeTurns(samplers, window, slice);
            warm = jitNanos() - before <= QUIET_JIT * window;
        }
        // This comes last, since a probe that does something makes the JIT compile the sampler again.
        for (Sampler sampler : samplers) {
            sampling = sampler.stage();
            sampler.once(allocations);
        }
        return StageResult.Absent.DONE;
    }

    private static long jitNanos() {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        return jit == null ? 0 : jit.getTotalCompilationTime() * 1_000_000;
    }

    private StageResult takeTurns(List<Sampler> samplers, long nanos, long slice) throws Exception {
        long start = System.nanoTime();
        do {
            for (Sampler sampler : samplers) {
                sampling = sampler.stage();
                sampler.sampleFor(slice);
                // A profile has no slices, and no use for this.
                if (slice > 0) {
                    yardstick.sample();
                }
            }
        } while (!samplers.isEmpty() && System.nanoTime() - start < nanos);
        return StageResult.Absent.DONE;
    }
}
