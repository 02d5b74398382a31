package aoc.cli.report;

import aoc.cli.common.Context;
import aoc.cli.common.Labels;
import aoc.cli.common.OutcomeCells;
import aoc.cli.common.Problems;
import aoc.cli.term.Terminal;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.run.StageListener;
import aoc.store.Answers;
import aoc.store.Case;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Passes each stage to a report as it ends, and on a terminal shows the clock of a stage that has run for a second. It
 * writes under the lock of standard error, which what a day prints takes too.
 */
public final class LiveRun implements StageListener, AutoCloseable {
    private static final long SECOND = 1_000_000_000;
    private static final long TICK = SECOND / 10;

    private final Terminal err;
    private final LiveReport report;
    private final Stage[] stages = new Stage[3];
    private volatile boolean closed;
    /** Null between stages. */
    private Case running;

    private int stage;
    private long since;
    private long printedAtLastTick;

    public LiveRun(Context context, LiveReport report) {
        this.err = context.err();
        this.report = report;
        Arrays.fill(stages, Stage.Absent.SKIPPED);
        if (err.interactive() || report.holdsBack()) {
            new Ticker().start();
        }
    }

    @Override
    public void started(Case source, int index) {
        synchronized (err) {
            running = source;
            stage = index;
            since = System.nanoTime();
        }
    }

    @Override
    public void ended(Case source, int index, Stage ended, Answers expected) {
        synchronized (err) {
            running = null;
            stages[index] = ended;
            err.makeRoom();
            report.reached(new Outcome(source, expected, stages[0], stages[1], stages[2], List.of()), index + 1);
        }
    }

    /** Ends a case, and gives its outcome back. */
    public Outcome ended(Outcome outcome) {
        synchronized (err) {
            running = null;
            Arrays.fill(stages, Stage.Absent.SKIPPED);
            err.makeRoom();
            report.ended(outcome);
            return outcome;
        }
    }

    @Override
    public void close() {
        synchronized (err) {
            closed = true;
            err.clearProgress();
        }
    }

    private void tick() {
        synchronized (err) {
            long seconds = (System.nanoTime() - since) / SECOND;
            boolean inMidLine = err.dayLeftLineOpen() && err.printedByDays() != printedAtLastTick;
            printedAtLastTick = err.printedByDays();
            if (closed || running == null || seconds == 0) {
                return;
            }
            if (report.holdsBack()) {
                err.makeRoom();
                report.stillRunning();
            }
            if (!inMidLine) {
                // What part 2 prints may have pushed part 1 off the screen.
                String first = printedAtLastTick > 0 && stages[1] instanceof Stage.Answered answered
                        ? " (part 1 gave " + OutcomeCells.oneLine(answered.answer()) + ")"
                        : "";
                err.progress(clock(seconds) + "  " + Labels.day(running) + ", "
                        + (stages[0] == Stage.Absent.NONE ? "whole program" : Problems.STAGE_NAMES.get(stage)) + first
                        + ", on " + running.name());
            }
        }
    }

    public static String clock(long seconds) {
        return seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
    }

    private final class Ticker extends Thread {
        Ticker() {
            super("aoc-clock");
            setDaemon(true);
        }

        @Override
        public void run() {
            while (!closed) {
                try {
                    LockSupport.parkNanos(TICK);
                    tick();
                } catch (OutOfMemoryError reportedByTheStage) {
                    // The day has filled the heap. The next tick may find room again.
                }
            }
        }
    }
}
