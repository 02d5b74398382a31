package aoc.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Runs a day's code on a thread with a deep stack, and stops waiting for it when time is up. */
final class StageThread extends Thread {
    /** Room for a recursion some millions deep. Only the pages that are used cost memory. */
    private static final long STACK_BYTES = 512L << 20;

    private final Callable<Stage> work;
    private final String file;
    private volatile Stage result;

    private StageThread(Callable<Stage> work, String file) {
        super(null, null, "aoc-day", STACK_BYTES);
        this.work = work;
        this.file = file;
        // Java cannot stop a thread, so one that runs out of time is left behind, and must not hold up the exit.
        setDaemon(true);
    }

    /** {@code file} names the input in errors. */
    static Stage call(Callable<Stage> work, String file, Optional<Duration> timeout) {
        StageThread thread = new StageThread(work, file);
        thread.start();
        try {
            TimeUnit.NANOSECONDS.timedJoin(
                    thread, timeout.isPresent() ? timeout.get().toNanos() : Long.MAX_VALUE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return thread.abandon("interrupted");
        }
        if (thread.result != null) {
            return thread.result;
        } else if (!thread.isAlive() || timeout.isEmpty()) {
            return new Stage.Failed(Stage.Fault.SOLUTION, "it ended with no result; is memory full?", List.of());
        }
        BigDecimal seconds = BigDecimal.valueOf(timeout.get().toNanos(), 9).stripTrailingZeros();
        return thread.abandon("no result after " + seconds.toPlainString() + " s");
    }

    private Stage abandon(String why) {
        List<String> where = Failures.frames(getStackTrace());
        interrupt();
        return new Stage.Failed(Stage.Fault.TIME, why, where);
    }

    @Override
    public void run() {
        try {
            result = work.call();
        } catch (Throwable thrown) {
            result = Failures.of(thrown, file);
        }
    }
}
