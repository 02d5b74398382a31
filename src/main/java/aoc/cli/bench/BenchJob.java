package aoc.cli.bench;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.ChildJvm;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.Solutions;
import aoc.cli.common.VariantChoice;
import aoc.run.Runner;
import aoc.run.Stage;
import aoc.run.Status;
import aoc.run.bench.Benchmark;
import aoc.run.bench.CaseTimings;
import aoc.run.cases.VariantCase;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Puzzle;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One case, to be benchmarked or profiled in a JVM of its own. There no other day has filled the heap or taught the
 * JIT, and the first run is really cold. The job and its result pass through one temporary file.
 */
public final class BenchJob implements Serializable {
    public static final String ARGUMENT = "--internal-bench-job";

    private static final long serialVersionUID = 1;

    /** Without this, the profiler sees a thread only at the JIT's safepoints, and so blames the wrong line. */
    private static final List<String> EXACT_LINES =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints");

    private final String workspace;
    private final int year;
    private final int day;
    private final String name;
    private final boolean sample;
    private final String text;
    private final String[] answers;
    private final HashMap<String, String> params;
    private Integer part;
    private final Double timeout;
    private final boolean bundled;
    private final String variant;
    private final Duration budget;
    private final boolean profiles;

    public BenchJob(Context context, Case source, CaseOptions options, Duration budget, boolean profiles) {
        Case.Contents contents = source.read();
        workspace = context.workspace().root().toString();
        year = source.puzzle().year();
        day = source.puzzle().day();
        name = source.name();
        sample = source.sample();
        text = contents.text();
        answers = new String[] {
            contents.answers().part1().orElse(null), contents.answers().part2().orElse(null)
        };
        params = new HashMap<>(contents.params());
        params.putAll(options.params);
        part = options.part;
        timeout = options.timeout;
        bundled = options.bundled;
        variant = VariantCase.variantOf(source);
        this.budget = budget;
        this.profiles = profiles;
    }

    /** In the parent. A part that ran out of time goes on until its JVM ends, so the rest is measured in another. */
    CaseTimings measure(Context context, OutputStream output) {
        CaseTimings whole = measureOnce(context, output);
        int late = whole.stages().get(1).status() == Status.TIMEOUT ? 1 : 2;
        int other = 3 - late;
        if (whole.stages().get(late).status() != Status.TIMEOUT
                || whole.stages().get(other) instanceof Stage.Absent) {
            return whole;
        }
        part = other;
        CaseTimings rest = measureOnce(context, OutputStream.nullOutputStream());
        List<Stage> stages = new ArrayList<>(rest.stages());
        stages.set(late, whole.stages().get(late));
        return new CaseTimings(stages, rest.notes(), rest.times());
    }

    private CaseTimings measureOnce(Context context, OutputStream output) {
        return run(context, CaseTimings.class, output)
                .orElseGet(() -> CaseTimings.failed(Stage.Fault.SOLUTION, "its JVM ended with no result"));
    }

    /** In the parent. What the child prints goes to {@code output}. There is no result if the child died. */
    <T> Optional<T> run(Context context, Class<T> result, OutputStream output) {
        Path file = null;
        try {
            file = Files.createTempFile("aoc-bench", null);
            file.toFile().deleteOnExit();
            write(file, this);
            ProcessBuilder builder = ChildJvm.forDays(context, jvmOptions(), List.of(ARGUMENT, file.toString()));
            Process child = ChildJvm.start(builder.redirectErrorStream(true));
            child.getInputStream().transferTo(output);
            ChildJvm.kill(child);
            return Optional.of(read(file)).filter(result::isInstance).map(result::cast);
        } catch (IOException e) {
            throw new FileException(file == null ? "a temporary file" : file.toString(), "use", e);
        } finally {
            if (file != null) {
                file.toFile().delete();
            }
        }
    }

    private List<String> jvmOptions() {
        List<String> options = new ArrayList<>(profiles ? EXACT_LINES : List.of());
        // On a virtual machine, touching a new heap in small pages can take longer than the whole benchmark.
        if (System.getProperty("os.name").equals("Linux")) {
            options.add("-XX:+UseTransparentHugePages");
        }
        return options;
    }

    /** In the child. */
    public static int perform(Context context, Path file) {
        ChildJvm.endWithParent(context.in());
        System.setIn(InputStream.nullInputStream());
        try {
            answer(context, file);
            // This tells the parent to end this JVM, which by itself would wait 300 ms for the thread on the pipe.
            context.out().stream().close();
            context.err().stream().close();
            return ExitCode.DONE.ordinal();
        } catch (IOException e) {
            context.error(file + ": " + e.getMessage());
            return ExitCode.FILE.ordinal();
        }
    }

    /** Replaces the job in the file by its result. */
    public static void answer(Context context, Path file) throws IOException {
        write(file, ((BenchJob) read(file)).result(context));
    }

    private Serializable result(Context context) {
        CaseOptions options = new CaseOptions();
        options.part = part;
        options.timeout = timeout;
        Context home = context.in(Path.of(workspace));
        Runner runner = options.configure(new Runner(
                variant.isEmpty()
                        ? new Solutions(home, bundled)
                        : VariantChoice.in(home).named(variant)));
        Answers known = new Answers(Optional.ofNullable(answers[0]), Optional.ofNullable(answers[1]));
        Case.Contents contents = new Case.Contents(text, known, Map.copyOf(params));
        // The budget covers the whole process, so the time that the JVM took to start is deducted, but never more than
        // half of the budget.
        Duration left = budget.minusMillis(ManagementFactory.getRuntimeMXBean().getUptime());
        Benchmark benchmark = new Benchmark(runner, new Case(new Puzzle(year, day), name, sample, () -> contents));
        // What a day prints is worth seeing once, and not a million times.
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        System.setOut(nowhere);
        System.setErr(nowhere);
        return profiles
                ? benchmark.profile(budget)
                : benchmark.measure(Collections.max(List.of(left, budget.dividedBy(2))));
    }

    public static void write(Path file, Serializable value) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(value);
        }
    }

    private static Object read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException("it was written by another release", e);
        }
    }
}
