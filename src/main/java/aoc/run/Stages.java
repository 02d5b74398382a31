package aoc.run;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Runs a day's code with a deep stack, and stops waiting for it when time is up. */
final class Stages {
    /** Made ahead, since it is wanted when nothing more can be made. */
    private static final Stage NO_RESULT =
            new Stage.Failed(Stage.Fault.SOLUTION, "it ended with no result; is memory full?", List.of());

    /** Enough to have a region of the collector's to itself, so that letting go of it frees one. */
    private static final int SPARE_BYTES =
            (int) Math.max(1 << 20, Math.min(Runtime.getRuntime().maxMemory() / 2048, 32 << 20));

    /** Memory that a day cannot take, since it is held while one runs: room to report a heap that stays full. */
    private static volatile SoftReference<byte[]> spare = new SoftReference<>(null);

    private Stages() {}

    /** {@code file} names the input in errors. */
    static Stage call(Callable<Stage> work, String file, Optional<Duration> timeout) {
        if (timeout.isEmpty() && Thread.currentThread() instanceof DeepThread<?>) {
            Stage stage = attempt(work, file);
            // A day that left its thread interrupted must not fail the next wait or write.
            Thread.interrupted();
            return stage;
        }
        DeepThread<Stage> thread = new DeepThread<>(() -> attempt(work, file));
        thread.start();
        try {
            TimeUnit.NANOSECONDS.timedJoin(
                    thread, timeout.isPresent() ? timeout.get().toNanos() : Long.MAX_VALUE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return abandon(thread, "interrupted");
        }
        if (timeout.isEmpty() || !thread.isAlive() || thread.result().isPresent()) {
            return thread.result().orElse(NO_RESULT);
        }
        BigDecimal seconds = BigDecimal.valueOf(timeout.get().toNanos(), 9).stripTrailingZeros();
        return abandon(thread, "no result after " + seconds.toPlainString() + " s");
    }

    private static Stage attempt(Callable<Stage> work, String file) {
        try {
            return withMemoryToSpare(work);
        } catch (Throwable thrown) {
            try {
                return Failures.of(thrown, file);
            } catch (OutOfMemoryError e) {
                return NO_RESULT;
            }
        }
    }

    private static Stage withMemoryToSpare(Callable<Stage> work) throws Exception {
        byte[] held = spare.get();
        if (held == null) {
            held = new byte[SPARE_BYTES];
            spare = new SoftReference<>(held);
        }
        try {
            return work.call();
        } finally {
            Reference.reachabilityFence(held);
        }
    }

    private static Stage abandon(Thread thread, String why) {
        List<String> where = Failures.frames(thread.getStackTrace());
        thread.interrupt();
        return new Stage.Failed(Stage.Fault.TIME, why, where);
    }
}
