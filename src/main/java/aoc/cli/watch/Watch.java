package aoc.cli.watch;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.ChildJvm;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.VariantChoice;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.run.BrokenDayException;
import aoc.run.cases.VariantCase;
import aoc.run.compile.SourceDays;
import aoc.run.compile.SourceTree;
import aoc.store.FileException;
import aoc.store.Puzzle;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/**
 * The loop of {@code aoc watch}. This process keeps a warm compiler and runs none of the user's code. Each {@link
 * WatchRound} has a process of its own, started before the save, so a day can loop, exit or fill the heap at no cost.
 */
final class Watch {
    private static final long POLL_NANOS = 30_000_000;
    private static final long SETTLE_NANOS = 5_000_000;

    /** The exit code after Ctrl-C, which reaches the round too. */
    private static final int INTERRUPTED = 130;

    /**
     * Starting the next round's process would slow the present round, so the loop first waits up to this many polls for
     * that round to end.
     */
    private static final int POLLS_BEFORE_SPARE = 5;

    /** How many times the day is compiled while nothing else is going on, to bring the compiler near its full speed. */
    private static final int WARM_UPS = 25;

    private final Context context;
    private final Puzzle puzzle;
    private final WatchedFiles files;
    private final boolean compiles;
    private final CaseOptions options;
    private final List<String> arguments;
    private final SourceDays sources;
    private List<String> spareOptions;
    private volatile Process running;
    private volatile Process spare;
    private volatile boolean ending;
    private Map<Path, WatchedFiles.Version> seen;
    private int warmUpsLeft = WARM_UPS;

    /** {@code arguments} make a process run one round. */
    Watch(
            Context context,
            Puzzle puzzle,
            WatchedFiles files,
            boolean compiles,
            CaseOptions options,
            List<String> arguments) {
        this.context = context;
        this.puzzle = puzzle;
        this.files = files;
        this.compiles = compiles;
        this.options = options;
        sources = new SourceDays(new SourceTree(context.workspace().root()), context.environment());
        this.arguments = arguments;
    }

    /** Goes on until the process is stopped, or nobody reads its output. */
    void run() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::killAll));
        startSpare();
        seen = files.versions();
        for (printHeading(); !context.out().stream().checkError(); printHeading()) {
            if (compile(context)) {
                startRound();
            } else {
                printWaiting();
            }
            awaitSave();
            if (running != null) {
                ChildJvm.kill(running);
                running = null;
                context.note("stopped the run that was still going");
            }
        }
    }

    private void printHeading() {
        Terminal out = context.out();
        String time = LocalTime.ofInstant(context.now(), ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("HH:mm:ss"));
        out.clearScreen();
        out.line(Style.DIM, "[" + time + "]");
    }

    private void printWaiting() {
        context.out().line(Style.DIM, "waiting for a save; Ctrl-C ends the watch");
    }

    /** One that is broken must not stop the others, so it is left for the round to report. */
    private void compileVariants() {
        List<String> names = new ArrayList<>(VariantChoice.in(context).candidates(puzzle));
        if (!options.allVariants()) {
            names.removeIf(name -> !name.equalsIgnoreCase(options.variant));
        } else if (compiles) {
            names.add(VariantCase.PLAIN);
        }
        for (String name : names) {
            try {
                sources.recompile(puzzle.className() + name);
            } catch (BrokenDayException | FileException reportedByTheRound) {
                // The round compiles what is not in the cache.
            }
        }
    }

    private boolean compile(Context reporting) {
        if (options.variant != null) {
            compileVariants();
            return true;
        }
        try {
            if (compiles) {
                sources.recompile(puzzle);
            }
            return true;
        } catch (BrokenDayException | FileException e) {
            reporting.err().line(e.getMessage());
            return false;
        }
    }

    private void startSpare() {
        if (spare != null) {
            ChildJvm.kill(spare);
        }
        spareOptions = ChildJvm.workspaceOptions(context);
        spare = ChildJvm.start(ChildJvm.builder(context, List.of(), arguments)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT));
    }

    private void startRound() {
        if (spare == null || !spare.isAlive() || !spareOptions.equals(ChildJvm.workspaceOptions(context))) {
            startSpare();
        }
        running = spare;
        spare = null;
        try {
            running.getOutputStream().write('\n');
            running.getOutputStream().flush();
        } catch (IOException e) {
            context.error("the process for this run ended before it began");
        }
    }

    private void awaitSave() {
        for (int polls = 0; !changed(); polls++) {
            if (ending) {
                LockSupport.park();
            } else if (running != null && !running.isAlive()) {
                finishRound();
            } else if (spare == null && (running == null || polls >= POLLS_BEFORE_SPARE)) {
                startSpare();
            } else if (running == null && compiles && warmUpsLeft > 0 && polls >= POLLS_BEFORE_SPARE) {
                warmUp();
            } else {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
        // An editor may save in steps, or save several files.
        do {
            LockSupport.parkNanos(SETTLE_NANOS);
        } while (changed());
    }

    private boolean changed() {
        Map<Path, WatchedFiles.Version> before = seen;
        seen = files.versions();
        return !seen.equals(before);
    }

    private void finishRound() {
        if (running.exitValue() >= ExitCode.values().length && running.exitValue() != INTERRUPTED && !ending) {
            context.error("the day's process died with exit code " + running.exitValue());
        }
        ChildJvm.kill(running);
        running = null;
        printWaiting();
        // Without a collection the heap would go on growing to its limit, though next to nothing in it is live.
        System.gc();
    }

    private void warmUp() {
        warmUpsLeft--;
        compile(context.silent());
    }

    /** The process is ending, so the loop must not go on to report these deaths or start another. */
    private void killAll() {
        ending = true;
        for (Process child : new Process[] {running, spare}) {
            if (child != null) {
                ChildJvm.kill(child);
            }
        }
    }
}
