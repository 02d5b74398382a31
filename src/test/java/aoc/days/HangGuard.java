package aoc.days;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a day on a thread that can be left behind, so that a hang fails one test and names the input at fault. */
final class HangGuard {
    /** Far more than any check needs, even on a busy machine: this does not measure speed. */
    private static final int PATIENCE_SECONDS = 30;

    private volatile String doing = "starting";

    /** Checks that say what they are about to do. */
    interface Work {
        void run(HangGuard guard) throws Exception;
    }

    private HangGuard() {}

    static void run(Work work) throws InterruptedException {
        HangGuard guard = new HangGuard();
        FutureTask<Void> task = new FutureTask<>(() -> {
            work.run(guard);
            return null;
        });
        Thread thread = new Thread(task, "guarded day");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new AssertionError(guard.doing + "\n" + e.getCause(), e.getCause());
        } catch (TimeoutException e) {
            AssertionError hang = new AssertionError("no end after " + PATIENCE_SECONDS + " s: " + guard.doing);
            hang.setStackTrace(thread.getStackTrace());
            task.cancel(true);
            throw hang;
        }
    }

    /** Names the step that a failure from now on belongs to. */
    void doing(String step) {
        doing = step;
    }
}
