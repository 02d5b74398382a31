package aoc.cli.common;

import aoc.run.Registry;
import aoc.run.Runner;
import aoc.run.cases.CaseSource;
import aoc.run.worker.Worker;
import aoc.store.Part;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that choose what a day is run on, and how. */
public final class CaseOptions {
    @Option(names = "--part", paramLabel = "1|2", description = "One part only.")
    public Integer part;

    @Option(names = "--input", paramLabel = "FILE", description = "Use this file; - is standard input.")
    public Path input;

    @Option(names = "--sample", description = "Use the day's samples.")
    public boolean sample;

    @Option(names = "--cases", paramLabel = "DIR", description = "Use every case under DIR/YYYY/dayDD/.")
    public Path cases;

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "Override a case's parameter.")
    public Map<String, String> params = new LinkedHashMap<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop a stage after this long.")
    public Double timeout;

    @Option(names = "--bundled", description = "Use the bundled solution, not your own.")
    public boolean bundled;

    @Option(
            names = "--variant",
            paramLabel = "NAME|all",
            description = "Use the solution DayDDNAME; all compares the day with each of its variants.")
    public String variant;

    @Option(
            names = "--command",
            paramLabel = "TEXT",
            description = "Run this program in place of the day, such as 'python3 day{dd}.py {input}'.")
    public String command;

    public boolean allVariants() {
        return "all".equals(variant);
    }

    public boolean readsStandardInput() {
        return input != null && input.toString().equals("-");
    }

    public boolean usesStoredInput() {
        return input == null && !sample && cases == null;
    }

    /** The cases that these options ask for in place of the usual ones. */
    Optional<CaseSource> source(InputStream standardInput) {
        if ((input != null ? 1 : 0) + (sample ? 1 : 0) + (cases != null ? 1 : 0) > 1) {
            throw new UsageException("give only one of --input, --sample and --cases");
        } else if (usesStoredInput()) {
            return Optional.empty();
        } else if (sample) {
            return Optional.of(new CaseSource.Samples());
        } else if (cases != null) {
            return Optional.of(new CaseSource.Folder(cases));
        } else if (readsStandardInput()) {
            return Optional.of(new CaseSource.StandardInput(standardInput));
        }
        return Optional.of(new CaseSource.OneFile(input));
    }

    Path casesFolder(Context context) {
        return new CaseSource.Folder(cases).resolve(context.environment());
    }

    /** With a time limit, its stages run in a worker, where they can be stopped. */
    public Runner runner(Registry registry) {
        if (registry instanceof Solutions days && timeout != null) {
            return configure(days.worker().runner(days));
        } else if (registry instanceof Solutions days && !Boolean.getBoolean(ChildJvm.HAS_NO_RESERVED_STACK)) {
            return configure(Worker.forDeepRecursionOnly(days, days::worker));
        }
        return configure(new Runner(registry));
    }

    public Runner configure(Runner runner) {
        if (part != null) {
            runner.only(partOf(part));
        }
        if (timeout != null) {
            runner.timeout(seconds(timeout, "--timeout"));
        }
        for (Map.Entry<String, String> param : params.entrySet()) {
            runner.param(param.getKey(), param.getValue());
        }
        return runner;
    }

    public static Part partOf(int number) {
        if (number != 1 && number != 2) {
            throw new UsageException("--part is 1 or 2, not " + number);
        }
        return Part.of(number);
    }

    public static Duration seconds(double seconds, String option) {
        if (!(seconds > 0)) {
            throw new UsageException(option + " takes a number of seconds above 0");
        }
        return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }
}
