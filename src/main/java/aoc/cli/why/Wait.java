package aoc.cli.why;

import aoc.cli.term.Terminal;
import aoc.store.Part;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits for an inquiry until time is up or the user presses Ctrl-C. Until it is closed, Ctrl-C does not end the process. */
final class Wait implements AutoCloseable {
    private static final long REDRAW_MILLIS = 50;
    private static final long REPORT_SECONDS = 5;

    private final CompletableFuture<Boolean> reported = new CompletableFuture<>();
    private final Thread hook = new Thread(this::holdExit, "aoc-why-interrupt");
    private volatile boolean interrupted;

    Wait() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** The inquiry's result, or its best so far. It throws what the inquiry throws. */
    Result resultOf(Inquiry inquiry, List<Part> parts, long deadline, Terminal progress) {
        FutureTask<Result> task = new FutureTask<>(() -> inquiry.run(parts));
        // The compiler runs on this thread, and needs more than the usual stack for a long expression.
        Thread thread = new Thread(null, task, "aoc-why", 64L << 20);
        thread.setDaemon(true);
        thread.start();
        try {
            while (!interrupted && System.nanoTime() - deadline < 0) {
                try {
                    return orStopped(task.get(REDRAW_MILLIS, TimeUnit.MILLISECONDS));
                } catch (TimeoutException stillRunning) {
                    progress.progress(inquiry.progress());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e.getCause());
        } finally {
            progress.clearProgress();
        }
        return orStopped(inquiry.soFar());
    }

    /** Ctrl-C ends the other JVMs too, which must not be blamed on the day. */
    private Result orStopped(Result result) {
        return interrupted && result instanceof Result.Nothing nothing
                ? new Result.Nothing(nothing.part(), "stopped before there was an input to show")
                : result;
    }

    private void holdExit() {
        interrupted = true;
        reported.completeOnTimeout(false, REPORT_SECONDS, TimeUnit.SECONDS).join();
    }

    @Override
    public void close() {
        reported.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            // The hook has run, and now lets the process end.
        }
    }
}
