package aoc.cli.watch;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.ChildJvm;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.Solutions;
import aoc.cli.common.VariantChoice;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.cli.watch.Controls.Next;
import aoc.run.BrokenDayException;
import aoc.run.cases.VariantCase;
import aoc.run.compile.SourceDays;
import aoc.run.compile.SourceTree;
import aoc.store.FileException;
import aoc.store.Puzzle;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * The loop of {@code aoc watch}. This process keeps a warm compiler and runs none of the user's code. Each {@link
 * WatchRound} has a process of its own, started before the save, so a day can loop, exit or fill the heap at no cost.
 */
final class Watch {
    private static final Duration POLL = Duration.ofMillis(30);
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
    private final Saves saves;
    private final Controls controls;
    private final boolean compiles;
    private final CaseOptions options;
    private final List<String> arguments;
    private final SourceDays sources;
    private List<String> spareOptions;
    private volatile Process running;
    private volatile Process spare;
    private volatile boolean ending;
    private int warmUpsLeft = WARM_UPS;

    Watch(Context context, WatchedDay day, Saves saves, Controls controls) {
        this.context = context;
        this.saves = saves;
        this.controls = controls;
        puzzle = day.puzzle();
        options = day.options();
        arguments = day.roundArguments();
        Solutions solutions = new Solutions(context, options.bundled, options.command);
        compiles = solutions.isOwn(puzzle) && !solutions.isProgram(puzzle);
        sources = new SourceDays(new SourceTree(context.workspace().root()), context.environment());
    }

    /** Goes on until the user quits, the process is stopped, or nobody reads its output. */
    void run(Next first) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::killAll));
        startSpare();
        for (Next next = first; next != Next.QUIT && printHeading(next); ) {
            RoundOrder order = controls.beginRound();
            if (compile(context)) {
                startRound(order);
            } else {
                controls.endRound();
            }
            next = awaitNext();
            if (running != null) {
                ChildJvm.kill(running);
                running.onExit().join();
                running = null;
                context.note("stopped the run that was still going");
            }
        }
        killAll();
    }

    /** Tells whether anybody still reads the output. */
    private boolean printHeading(Next next) {
        Terminal out = context.out();
        String time = LocalTime.ofInstant(context.now(), ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("HH:mm:ss"));
        if (next == Next.RUN) {
            out.clearScreen();
        }
        out.line(Style.DIM, "[" + time + "]");
        return !out.stream().checkError();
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

    private void startRound(RoundOrder order) {
        if (spare == null || !spare.isAlive() || !spareOptions.equals(ChildJvm.workspaceOptions(context))) {
            startSpare();
        }
        running = spare;
        spare = null;
        try {
            running.getOutputStream().write(order.line());
            running.getOutputStream().flush();
        } catch (IOException e) {
            context.error("the process for this run ended before it began");
        }
    }

    private Next awaitNext() {
        Next next = Next.WAIT;
        for (int polls = 0; next == Next.WAIT; polls++) {
            if (ending) {
                LockSupport.park();
            } else if (saves.pending()) {
                next = Next.RUN;
            } else if (running != null && !running.isAlive()) {
                finishRound();
            } else if (spare == null && (running == null || polls >= POLLS_BEFORE_SPARE)) {
                startSpare();
            } else if (running == null && compiles && warmUpsLeft > 0 && polls >= POLLS_BEFORE_SPARE) {
                warmUp();
                next = controls.await(Duration.ofMillis(1));
            } else {
                next = controls.await(POLL);
            }
        }
        // An editor may save in steps, or save several files.
        while (saves.take()) {
            LockSupport.parkNanos(SETTLE_NANOS);
        }
        return next;
    }

    private void finishRound() {
        if (running.exitValue() >= ExitCode.values().length && running.exitValue() != INTERRUPTED && !ending) {
            context.error("the day's process died with exit code " + running.exitValue());
        }
        ChildJvm.kill(running);
        running = null;
        controls.endRound();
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
