package aoc.cli.why;

import aoc.api.Input;
import aoc.cli.common.Action;
import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.OneDay;
import aoc.cli.common.RequestedCases;
import aoc.cli.common.UsageException;
import aoc.run.BrokenDayException;
import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.NotAnInput;
import aoc.store.workspace.WhySamples;
import aoc.why.Candidate;
import aoc.why.referee.WarmJvms;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aoc why} finds a small input on which the user's day is wrong. */
@Command(
        name = "why",
        description = {
            "Find a small input that your day gets wrong, and save it as a sample.",
            "The bundled day judges, and your own input's answer is never shown. A crash needs no judge."
        })
public final class WhyCommand implements Action {
    private static final double MOST_SECONDS = 1e6;
    /** Starting, saving and reporting take about this much of the time that the user allows. */
    private static final long OVERHEAD_NANOS = 800_000_000;
    /** The search gets this long after its own limit to hand in what it has. */
    private static final long LAST_WORD_NANOS = 100_000_000;

    @Mixin
    OneDay day = new OneDay();

    @Option(names = "--part", paramLabel = "1|2", description = "Default: the first part that fails.")
    Integer part;

    @Option(names = "--input", paramLabel = "FILE", description = "Start from this file; - is standard input.")
    Path input;

    @Option(names = "--seconds", paramLabel = "N", description = "Give the best so far after this long. Default: 10.")
    double seconds = 10;

    @Option(names = "--against", paramLabel = "NAME", description = "Let the solution DayDDNAME judge.")
    String against;

    @Option(names = "--variant", paramLabel = "NAME", description = "Examine the solution DayDDNAME.")
    String variant;

    @Option(names = "--command", paramLabel = "TEXT", description = "Examine this program in place of the day.")
    String command;

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "Override a parameter of the input.")
    Map<String, String> params = new LinkedHashMap<>();

    @Option(names = "--track", description = "Let git track the sample, though it is cut from your input.")
    boolean track;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public ExitCode run(Context context) {
        long nanos = CaseOptions.seconds(Math.min(seconds, MOST_SECONDS), "--seconds")
                .toNanos();
        long deadline = System.nanoTime() + nanos - Math.min(OVERHEAD_NANOS, nanos / 4);
        RequestedCases requested = new RequestedCases(context, caseOptions());
        Puzzle puzzle = day.puzzle(context, command);
        List<Part> parts = partsOf(puzzle);
        if (requested.days(day.selection()).isEmpty()) {
            return refuse(context, puzzle, "there is no solution of yours to examine", requested.exit());
        }
        Lineup lineup = Lineup.of(context, requested, puzzle, against);
        List<Case> cases = requested.toCompare(puzzle);
        if (cases.isEmpty()) {
            return refuse(context, puzzle, "there is no input to start from", requested.exit());
        }
        Case source = cases.get(0);
        NotAnInput.refuse(source, Input.of(source.read().text()));
        try (Wait wait = new Wait();
                WarmJvms jvms = WhyWorker.jvmsFor(context, puzzle, lineup.mains())) {
            jvms.prepare();
            jvms.prepare();
            Inquiry inquiry = new Inquiry(context, lineup, jvms, source, params, deadline);
            Result result = wait.resultOf(inquiry, parts, deadline + LAST_WORD_NANOS, context.err());
            return report(context, puzzle, result, inquiry.tried());
        } catch (BrokenDayException e) {
            context.err().line(e.getMessage());
            return refuse(context, puzzle, e.getMessage(), ExitCode.FAILED);
        }
    }

    private CaseOptions caseOptions() {
        CaseOptions options = new CaseOptions();
        options.input = input;
        options.variant = variant;
        options.command = command;
        if (options.allVariants()) {
            throw new UsageException("why examines one solution, so name one with --variant");
        }
        return options;
    }

    private List<Part> partsOf(Puzzle puzzle) {
        List<Part> all = puzzle.isLast() ? List.of(Part.ONE) : List.of(Part.values());
        if (part != null && !all.contains(CaseOptions.partOf(part))) {
            throw new UsageException(puzzle + " has no part 2");
        }
        return part == null ? all : List.of(Part.of(part));
    }

    /** The details are on standard error already. */
    private ExitCode refuse(Context context, Puzzle puzzle, String message, ExitCode exit) {
        if (json) {
            new WhyReport(puzzle, new Result.Nothing(Optional.empty(), message), Optional.empty(), 0)
                    .printJson(context.out());
        }
        return exit;
    }

    private ExitCode report(Context context, Puzzle puzzle, Result result, int tried) {
        ExitCode exit = result instanceof Result.Nothing ? ExitCode.FAILED : ExitCode.DONE;
        Optional<String> sample = Optional.empty();
        try {
            if (result instanceof Result.Found found) {
                sample = Optional.of(context.show(save(context, puzzle, found)));
            }
        } catch (FileException e) {
            context.err().line(e.getMessage());
            exit = ExitCode.FILE;
        }
        WhyReport report = new WhyReport(puzzle, result, sample, tried);
        if (json) {
            report.printJson(context.out());
        } else {
            report.print(context.out());
        }
        return exit;
    }

    private Path save(Context context, Puzzle puzzle, Result.Found found) {
        WhySamples samples = new WhySamples(context.workspace(), puzzle, context.environment());
        Candidate small = found.finding().candidate();
        Optional<String> answer = WhyReport.expectedOf(found.finding().verdict());
        Path file = samples.save(small.text(), small.params(), found.part(), answer);
        if (track) {
            samples.track(file);
        }
        return file;
    }
}
