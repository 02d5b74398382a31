package aoc.run.stage;

import java.util.Optional;
import java.util.function.Supplier;

/** A thread with the deep stack that days run on. Internal. */
public final class DeepThread<T> extends Thread {
    /** Room for a recursion some millions deep. Only the pages that are used cost memory, but an endless one uses all. */
    static final long STACK_BYTES = 400L << 20;

    private final Supplier<T> work;
    private volatile T result;
    private volatile Throwable thrown;

    DeepThread(Supplier<T> work, long stackBytes) {
        super(null, null, "aoc-day", stackBytes);
        this.work = work;
        // Java cannot stop a thread, so one that runs out of time is left behind, and must not hold up the exit.
        setDaemon(true);
    }

    /**
     * Does the work on a new one, and returns or throws what it does. Stages with no time limit then run in place: a
     * thread of their own would queue for a core behind the JIT, for a quarter of a cold year's time.
     */
    public static <T> T call(Supplier<T> work) {
        DeepThread<T> thread = new DeepThread<>(work, STACK_BYTES);
        thread.start();
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                thread.interrupt();
            }
        }
        if (thread.thrown instanceof Error error) {
            throw error;
        } else if (thread.thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return thread.result;
    }

    /** Nothing, while it runs or if it threw. */
    Optional<T> result() {
        return Optional.ofNullable(result);
    }

    @Override
    public void run() {
        try {
            result = work.get();
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
    }
}
