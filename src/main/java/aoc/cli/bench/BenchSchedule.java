package aoc.cli.bench;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.Labels;
import aoc.cli.common.Solutions;
import aoc.cli.common.VariantChoice;
import aoc.run.BrokenDayException;
import aoc.run.Stage;
import aoc.run.bench.BenchResult;
import aoc.run.bench.CaseTimings;
import aoc.run.bench.Profile;
import aoc.run.bench.ProgramBenchmark;
import aoc.run.bench.SavedBenchmark;
import aoc.run.cases.VariantCase;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.workspace.Fingerprint;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Divides the time of {@code bench} among the cases, and each case's share among as many JVMs as that share is long
 * enough for.
 */
final class BenchSchedule {
    private static final Duration MOST_FOR_ALL = Duration.ofSeconds(27);
    private static final Duration MOST_FOR_A_CASE = Duration.ofSeconds(5);
    private static final Duration LEAST_FOR_A_JVM = Duration.ofSeconds(1);
    private static final Duration PROFILE = Duration.ofSeconds(2);
    private static final int MOST_JVMS = 5;

    private final Context context;
    private final VariantChoice solutions;
    private final CaseOptions options;
    private final Optional<SavedBenchmark> before;
    private final boolean profiles;

    BenchSchedule(
            Context context,
            VariantChoice solutions,
            CaseOptions options,
            Optional<SavedBenchmark> before,
            boolean profiles) {
        this.context = context;
        this.solutions = solutions;
        this.options = options;
        this.before = before;
        this.profiles = profiles;
    }

    /** If the user set no budget for each case, the remaining time is shared among the remaining cases. */
    List<BenchResult> run(List<Case> cases, Optional<Duration> budget) {
        long start = System.nanoTime();
        List<BenchResult> results = new ArrayList<>();
        for (Case source : cases) {
            String progress = "timing " + Labels.day(source) + " (" + (results.size() + 1) + "/" + cases.size() + ")";
            if (context.err().interactive() || cases.size() == 1) {
                context.err().progress(progress);
            } else {
                context.err().line(progress);
            }
            Duration left = MOST_FOR_ALL.minusNanos(System.nanoTime() - start).dividedBy(cases.size() - results.size());
            // Even when slow days have used up the time, each later day gets enough of it to warm up.
            Duration share =
                    Collections.max(List.of(left, MOST_FOR_ALL.multipliedBy(3).dividedBy(4L * cases.size())));
            Duration time = budget.orElse(Collections.min(List.of(share, MOST_FOR_A_CASE)));
            results.add(bench(source, time));
        }
        context.err().clearProgress();
        return results;
    }

    private BenchResult bench(Case source, Duration time) {
        String variant = VariantCase.variantOf(source);
        Case.Contents contents;
        try {
            contents = source.read();
            // Compiling here puts the day in the cache, so that the compiler never runs in a JVM that measures.
            solutions.registryOf(variant).load(source.puzzle());
        } catch (FileException | BrokenDayException e) {
            CaseTimings failed = CaseTimings.failed(
                    e instanceof FileException ? Stage.Fault.INPUT : Stage.Fault.BUILD, e.getMessage());
            return new BenchResult(failed.outcome(source, Answers.NONE), failed, "", Map.of(), Optional.empty());
        }
        contents.notes().forEach(note -> context.note(source.name() + ": " + note));
        Map<String, String> params = new TreeMap<>(contents.params());
        params.putAll(options.params);
        boolean isProgram = solutions.registryOf(variant) instanceof Solutions days && days.isProgram(source.puzzle());
        String fingerprint = Fingerprint.of(contents.text())
                + (isProgram ? " program" : "")
                + (params.isEmpty() ? "" : " " + params)
                + (variant.isEmpty() ? "" : " variant " + variant);
        // Every JVM gets the text that was fingerprinted, whatever happens to the file meanwhile.
        Case loaded =
                VariantCase.of(new Case(source.puzzle(), source.name(), source.sample(), () -> contents), variant);
        CaseTimings timings =
                isProgram ? ProgramBenchmark.measure(solutions.runnerFor(loaded), loaded, time) : measure(loaded, time);
        Optional<Profile> profile = profiles && !isProgram && !timings.failed()
                ? new BenchJob(context, loaded, options, PROFILE, true)
                        .run(context, Profile.class, OutputStream.nullOutputStream())
                : Optional.empty();
        if (profiles && isProgram) {
            context.note(source.puzzle() + " is a program, and only a Solution can be profiled");
        } else if (profiles && !timings.failed() && profile.isEmpty()) {
            context.note(
                    "the profiler gave no result for " + source.puzzle() + "; does this JDK have Flight Recorder?");
        }
        before.flatMap(saved -> saved.otherJava(source.puzzle(), fingerprint))
                .ifPresent(version -> context.note(
                        source.puzzle() + " was saved on Java " + version + ", and this is " + SavedBenchmark.JAVA));
        return new BenchResult(
                timings.outcome(source, contents.answers()),
                timings,
                fingerprint,
                before.map(saved -> saved.of(source.puzzle(), fingerprint)).orElse(Map.of()),
                profile);
    }

    private CaseTimings measure(Case source, Duration time) {
        int jvms = (int) Math.max(1, Math.min(MOST_JVMS, time.dividedBy(LEAST_FOR_A_JVM)));
        long start = System.nanoTime();
        List<CaseTimings> results = new ArrayList<>();
        do {
            Duration budget = time.dividedBy(jvms);
            OutputStream output = results.isEmpty() ? context.err().stream() : OutputStream.nullOutputStream();
            results.add(new BenchJob(context, source, options, budget, false).measure(context, output));
        } while (results.size() < jvms
                && !results.get(results.size() - 1).failed()
                && System.nanoTime() - start < time.toNanos());
        return CaseTimings.across(results);
    }
}
